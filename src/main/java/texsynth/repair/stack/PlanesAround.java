package texsynth.repair.stack;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.OtherPlanes;
import texsynth.run.Job;
import texsynth.run.Memory;

/** Gives each plane of a stack its {@link OtherPlanes}. For one thread. */
final class PlanesAround {
    private static final int FARTHEST = 8;
    private static final int PLANES_IN_MEAN = 16;

    private final ProtectedStack stack;
    private final boolean isVolume;
    private final boolean mayPool;
    private final Map<List<Object>, SoftReference<Optional<ImageView>>> means = new HashMap<>();

    /** @param mayPool false if each plane is to be filled on its own */
    PlanesAround(ProtectedStack stack, boolean isVolume, boolean mayPool) {
        this.stack = stack;
        this.isVolume = isVolume;
        this.mayPool = mayPool;
    }

    /** @param channels those that share their defects in the plane */
    OtherPlanes of(int index, int[] channels) {
        PixelSet defects = damage(index, channels);
        return new OtherPlanes() {
            @Override
            public List<Neighbor> nearest() {
                boolean isLost = defects.share() == 1;
                return isVolume || isLost && mayPool ? nearestTo(index, channels, defects) : Collections.emptyList();
            }

            @Override
            public Optional<ImageView> meanUnderSameMarks(Job job) {
                return mayPool ? keptMean(channels, defects, job) : Optional.empty();
            }
        };
    }

    /** Along z, unless time has more sides to offer. */
    private List<OtherPlanes.Neighbor> nearestTo(int index, int[] channels, PixelSet defects) {
        Shape planes = stack.planes();
        List<OtherPlanes.Neighbor> best = Collections.emptyList();
        for (int axis = 0; axis < planes.axes(); axis++) {
            List<OtherPlanes.Neighbor> found = new ArrayList<>();
            int at = planes.coordinate(index, axis);
            for (int direction : new int[] {-1, 1}) {
                int room = Math.min(FARTHEST, direction < 0 ? at : planes.size(axis) - 1 - at);
                for (int distance = 1; distance <= room; distance++) {
                    int other = index + direction * distance * planes.stride(axis);
                    PixelSet damaged = damage(other, channels);
                    if (defects.countShared(damaged) <= Guides.WORST_OVERLAP * defects.size()) {
                        found.add(new OtherPlanes.Neighbor(stack.plane(other).select(channels), damaged, distance));
                        break;
                    }
                }
            }
            best = found.size() > best.size() ? found : best;
        }
        return best;
    }

    private Optional<ImageView> keptMean(int[] channels, PixelSet defects, Job job) {
        List<Object> key = Arrays.asList(Arrays.toString(channels), defects);
        Optional<ImageView> mean = means.containsKey(key) ? means.get(key).get() : null;
        if (mean == null) {
            mean = mean(channels, defects, job);
            means.put(key, new SoftReference<>(mean));
        }
        return mean;
    }

    private Optional<ImageView> mean(int[] channels, PixelSet defects, Job job) {
        int planes = stack.planes().count();
        int tried = Math.min(PLANES_IN_MEAN, planes);
        int[] alike = IntStream.range(0, tried)
                .map(i -> (int) ((long) i * planes / tried))
                .filter(other -> damage(other, channels).equals(defects))
                .toArray();
        if (alike.length < 2) {
            return Optional.empty();
        }
        Box all = Box.all(defects.shape);
        Memory.require(8.0 * (channels.length + 1) * all.shape.count(), "The stack's mean", "Use stack=slices");
        double[][] mean = new double[channels.length][all.shape.count()];
        for (int other : alike) {
            for (int k = 0; k < channels.length; k++) {
                double[] values = stack.plane(other).read(channels[k], all, job);
                for (int pixel = 0; pixel < values.length; pixel++) {
                    mean[k][pixel] += values[pixel] / alike.length;
                }
            }
        }
        return Optional.of(new ArrayImage(defects.shape, mean));
    }

    private PixelSet damage(int plane, int[] channels) {
        return PixelSet.union(
                Arrays.stream(channels).mapToObj(stack.defects(plane)::get).collect(Collectors.toList()));
    }
}
