package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.imglib2.Cursor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** The planes around one plane of a stack, seen through the channels that share a defect there. */
final class Neighbors<T extends RealType<T>> {
    /** How far past damaged planes an intact one is sought. */
    private static final int FARTHEST = 8;

    private static final int PLANES_IN_MEAN = 16;
    private static final int FARTHEST_MODEL = 32;

    private final ProtectedStack<T> stack;
    private final int index;
    private final int[] channels;
    private final Region defects;
    private final Map<Integer, Guide.Filled[]> earlierFills;
    private final Shape planes;

    Neighbors(ProtectedStack<T> stack, int index, int[] channels, Map<Integer, Guide.Filled[]> earlierFills) {
        this.stack = stack;
        this.index = index;
        this.channels = channels;
        this.earlierFills = earlierFills;
        defects = damage(index);
        planes = new Shape(stack.slices(), stack.frames());
    }

    /** On each side, the nearest plane that is intact over the defects or already filled, and the one behind it. */
    List<Guide> guides() {
        return guidesAt(index, offsets());
    }

    /** Whether the defects go on through the stack, as dust on the sensor does. */
    boolean isPersistent() {
        int next = at(index, along(mainAxis(), 1));
        int other = next >= 0 ? next : at(index, along(mainAxis(), -1));
        return other >= 0 && overlaps(other);
    }

    /** Planes with equal keys have the same {@link #mean}. */
    List<Object> meanKey() {
        return Arrays.asList(mainAxis() == 1 ? index % stack.slices() : 0, Arrays.toString(channels));
    }

    /** The mean of the intact pixels through time, or else through z; NaN where there are none. */
    Channels<DoubleType> mean(Job job) {
        Box all = Box.all(defects.shape);
        Memory.require(12.0 * channels.length * all.shape.count(), "The stack's mean", "Use stack=slices");
        int axis = mainAxis();
        int count = Math.min(PLANES_IN_MEAN, planes.size(axis));
        List<Img<DoubleType>> means = new ArrayList<>();
        for (int channel : channels) {
            double[] sums = new double[all.shape.count()];
            byte[] seen = new byte[sums.length];
            for (int i = 0; i < count; i++) {
                job.checkCancelled();
                int other = at(index, along(axis, i * planes.size(axis) / count - planes.coordinate(index, axis)));
                BitSet damaged = damage(other).with(stack.excluded(other)).pixels;
                Cursor<T> cursor = stack.plane(other).cursor(channel, all);
                for (int pixel = 0; pixel < sums.length; pixel++) {
                    double value = cursor.next().getRealDouble();
                    if (Double.isFinite(value) && !damaged.get(pixel)) {
                        sums[pixel] += value;
                        seen[pixel]++;
                    }
                }
            }
            Arrays.setAll(sums, pixel -> sums[pixel] / seen[pixel]);
            means.add(ArrayImgs.doubles(sums, all.shape.dimensions()));
        }
        return Channels.of(means);
    }

    /** The nearest plane that can guide this one, if any can. */
    Optional<Guide> nearest() {
        return offsets().stream()
                .min(Comparator.comparingInt(offset -> Math.abs(offset[0] + offset[1])))
                .map(offset -> guide(at(index, offset), 0));
    }

    /** Uses as many guides as some intact plane nearby has too. */
    LostPlane asLost(Job job) {
        List<int[]> offsets = offsets();
        if (offsets.isEmpty()) {
            throw new Refusal(
                    "The mask covers all of plane " + (index + 1) + ", and no intact plane lies near it",
                    "Mark only the defects");
        }
        List<int[]> nearest = offsets.stream().filter(offset -> offset[2] == 2).collect(Collectors.toList());
        for (List<int[]> tried : Arrays.asList(offsets, nearest)) {
            for (int step = 2; step < 2 * FARTHEST_MODEL; step++) {
                int model = at(index, along(mainAxis(), step % 2 == 0 ? step / 2 : -(step / 2)));
                if (isIntact(model) && tried.stream().allMatch(offset -> isIntact(at(model, offset)))) {
                    return new LostPlane(guidesAt(index, tried), guide(model, 0), guidesAt(model, tried), job);
                }
            }
        }
        return new LostPlane(
                guidesAt(index, nearest), guide(at(index, nearest.get(0)), 0), Collections.emptyList(), job);
    }

    /** Each is a step in z, a step in time, and a window radius. */
    private List<int[]> offsets() {
        List<int[]> offsets = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int direction = side % 2 == 0 ? -1 : 1;
            int distance = 1;
            while (distance < FARTHEST && !canGuide(at(index, along(axis, direction * distance)))) {
                distance++;
            }
            // In a hyperstack, one plane on each of four sides is enough.
            for (int behind = 0; behind < (stack.slices() > 1 && stack.frames() > 1 ? 1 : 2); behind++) {
                int[] offset = along(axis, direction * (distance + behind));
                if (!canGuide(at(index, offset))) {
                    break;
                }
                offsets.add(new int[] {offset[0], offset[1], 2 - behind});
            }
        }
        return offsets;
    }

    private List<Guide> guidesAt(int center, List<int[]> offsets) {
        return offsets.stream()
                .map(offset -> guide(at(center, offset), offset[2]))
                .collect(Collectors.toList());
    }

    private Guide guide(int plane, int radius) {
        Guide guide = new Guide(stack.plane(plane).select(channels), damage(plane), true, radius)
                .excluding(stack.excluded(plane));
        Guide.Filled[] fills = earlierFills.get(plane);
        return fills == null
                ? guide
                : guide.filledWith(
                        Arrays.stream(channels).mapToObj(c -> fills[c]).toArray(Guide.Filled[]::new));
    }

    private boolean canGuide(int plane) {
        return plane >= 0 && (earlierFills.containsKey(plane) || !overlaps(plane));
    }

    private boolean isIntact(int plane) {
        return plane >= 0 && damage(plane).share() <= Guides.WORST_OVERLAP;
    }

    private boolean overlaps(int plane) {
        return defects.without(damage(plane)).size() < (1 - Guides.WORST_OVERLAP) * defects.size();
    }

    private Region damage(int plane) {
        List<Region> regions = stack.defects(plane);
        return Arrays.stream(channels)
                .mapToObj(regions::get)
                .distinct()
                .reduce(Region::with)
                .get();
    }

    private int mainAxis() {
        return stack.frames() > 1 ? 1 : 0;
    }

    private static int[] along(int axis, int steps) {
        return axis == 0 ? new int[] {steps, 0} : new int[] {0, steps};
    }

    private int at(int plane, int[] offset) {
        return planes.indexInside(planes.locate(plane, new int[2]), offset);
    }
}
