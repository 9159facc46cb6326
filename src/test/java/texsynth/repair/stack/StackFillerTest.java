package texsynth.repair.stack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import texsynth.detect.PlaneAnnotations;
import texsynth.grid.Box;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;

/** Runs the engine on plain arrays, with a method that only reports what it was given. */
class StackFillerTest {
    private static final Shape PLANE = new Shape(40, 40);
    private static final int SLICES = 5;
    private static final int DAMAGED = 2;
    private static final double UNPREDICTED = -1;
    private static final PixelSet HOLE = PixelSet.of(new Box(PLANE, new int[] {18, 18}, new Shape(4, 4)));
    private static final double[] NOISE =
            new Random(1).doubles(PLANE.count(), 0, 100).toArray();

    /** Fills with the prediction alone. */
    private static final FillMethod PREDICTION = (plane, area, predictor, random, job) -> {
        Box all = Box.all(plane.shape());
        Excerpt excerpt = new Excerpt(plane, all, PixelSet.outside(all, area.defects), job);
        int[] holes = area.defects.toArray();
        Optional<Raster> predicted = predictor.predict(excerpt, holes, job);
        double[] values = Arrays.stream(holes)
                .mapToDouble(hole -> predicted
                        .map(raster -> excerpt.restore(0, raster.get(hole, 0)))
                        .orElse(UNPREDICTED))
                .toArray();
        return new FilledPixels(holes, plane.shape(), holes, new double[][] {values});
    };

    /** The same noise in every slice, each 10 brighter than the last, with zeros in the marks. */
    private record Ramp(PixelSet marks, PixelSet kept) implements PlaneStack {
        @Override
        public int slices() {
            return SLICES;
        }

        @Override
        public int frames() {
            return 1;
        }

        @Override
        public ImageView plane(int index) {
            double[] values = new double[PLANE.count()];
            Arrays.setAll(values, pixel -> index == DAMAGED && marks.contains(pixel) ? 0 : NOISE[pixel] + 10 * index);
            return new ArrayImage(PLANE, values);
        }

        @Override
        public List<PixelSet> defects(int index) {
            return List.of(index == DAMAGED ? marks : PixelSet.empty(PLANE));
        }

        @Override
        public AnnotationAreas annotations(int index, Job job) {
            return new PlaneAnnotations(PLANE, List.of());
        }

        @Override
        public PixelSet protectedArea(int index) {
            return kept;
        }
    }

    private static FilledPixels fill(PixelSet kept, FillPlan.NeighborUse use) {
        Job job = Job.unwatched();
        return new StackFiller(new ProtectedStack(new Ramp(HOLE, kept), job), new FillPlan(PREDICTION, use, 1), job)
                .fillAll(new Shape(40, 40, SLICES), job);
    }

    @Test
    void aMethodIsToldWhatAlikeNeighborsShow() {
        FilledPixels made = fill(PixelSet.empty(PLANE), FillPlan.NeighborUse.IF_ALIKE);
        assertArrayEquals(
                HOLE.stream().map(pixel -> pixel + DAMAGED * PLANE.count()).toArray(), made.targets);
        assertArrayEquals(
                HOLE.stream().mapToDouble(pixel -> NOISE[pixel] + 10 * DAMAGED).toArray(), made.values[0], 1);
    }

    @Test
    void aSliceAloneHasNoPrediction() {
        assertEquals(UNPREDICTED, fill(PixelSet.empty(PLANE), FillPlan.NeighborUse.NEVER).values[0][0]);
    }

    @Test
    void aMethodNeverSeesProtectedMarks() {
        PixelSet upperHalf = PixelSet.of(new Box(PLANE, new int[] {0, 0}, new Shape(40, 20)));
        assertEquals(HOLE.size() / 2, fill(upperHalf, FillPlan.NeighborUse.NEVER).targets.length);
        assertEquals(0, fill(HOLE, FillPlan.NeighborUse.NEVER).targets.length);
    }
}
