package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** An image of one to four dimensions, as a stack of planes that is filled into one result. */
final class WholeStack<T extends RealType<T>> implements DamagedStack<T> {
    private final Channels<T> image;
    private final Region defects;
    private final Shape shape;
    private final Shape planeShape;

    WholeStack(Channels<T> image, Region defects) {
        this.image = image;
        this.defects = defects;
        if (defects.shape.axes() > 4) {
            throw new Refusal(
                    "The image has " + defects.shape.axes() + " axes besides its channels",
                    "Give at most x, y, z and time");
        }
        int[] sizes = {1, 1, 1, 1};
        System.arraycopy(defects.shape.sizes(), 0, sizes, 0, defects.shape.axes());
        shape = new Shape(sizes);
        planeShape = new Shape(sizes[0], sizes[1]);
    }

    @Override
    public int slices() {
        return shape.size(2);
    }

    @Override
    public int frames() {
        return shape.size(3);
    }

    @Override
    public Channels<T> plane(int index) {
        List<RandomAccessibleInterval<T>> planes = new ArrayList<>();
        for (int c = 0; c < image.count(); c++) {
            RandomAccessibleInterval<T> view = image.channel(c);
            for (int axis = view.numDimensions() - 1; axis >= 2; axis--) {
                view = Views.hyperSlice(
                        view, axis, view.min(axis) + shape.coordinate(index * planeShape.count(), axis));
            }
            planes.add(view.numDimensions() == 1 ? Views.addDimension(view, 0, 0) : view);
        }
        return Channels.of(planes);
    }

    @Override
    public List<Region> defects(int index) {
        int area = planeShape.count();
        return Collections.nCopies(
                image.count(), new Region(planeShape, defects.pixels.get(index * area, (index + 1) * area)));
    }

    Result<T> fill(FillSettings<?> settings, Job job) {
        StackFill<T> filler = new StackFill<>(this, settings, job);
        int planes = slices() * frames();
        List<Result<T>> results = new ArrayList<>();
        IntStream.Builder targets = IntStream.builder();
        IntStream.Builder sources = IntStream.builder();
        Shape sourceShape = defects.shape;
        for (int index = 0; index < planes; index++) {
            for (Result<T> result : filler.next(job.part((double) index / planes, (index + 1.0) / planes))) {
                SourceMap map = result.sourceMap();
                int start = index * planeShape.count();
                boolean fromDonor = settings.hasDonorImage();
                sourceShape = fromDonor && map.source(0) >= 0 ? map.input : sourceShape;
                for (int i = 0; i < map.size(); i++) {
                    targets.add(start + map.target(i));
                    sources.add(map.source(i) + (map.source(i) < 0 || fromDonor ? 0 : start));
                }
                results.add(result);
            }
        }
        double[][] values =
                results.stream().allMatch(result -> result.values == null) ? null : new double[image.count()][];
        if (values != null) {
            Arrays.setAll(
                    values,
                    c -> results.stream()
                            .flatMapToDouble(result -> Arrays.stream(result.values(c)))
                            .toArray());
        }
        return new Result<>(
                image,
                new SourceMap(
                        sourceShape,
                        defects.shape,
                        targets.build().toArray(),
                        sources.build().toArray()),
                values);
    }
}
