package texsynth.repair.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** The planes around one plane of a stack, seen through the channels that share a defect there. */
final class Neighbors {
    /** How far past damaged planes an intact one is sought. */
    private static final int FARTHEST = 8;

    private static final int PLANES_IN_MEAN = 16;
    private static final int FARTHEST_MODEL = 32;
    private static final int Z = 0;
    private static final int TIME = 1;

    private final ProtectedStack stack;
    private final int index;
    private final int[] channels;
    private final PixelSet defects;
    private final Map<Integer, ChannelValues[]> earlierFills;
    private final Shape planes;

    /** Where a guide lies, seen from the plane that it guides. */
    private static final class Offset {
        final int axis;
        final int steps;
        /** Whether it is the first on its side, and not the one behind that. */
        final boolean isNearest;

        Offset(int axis, int steps, boolean isNearest) {
            this.axis = axis;
            this.steps = steps;
            this.isNearest = isNearest;
        }
    }

    Neighbors(ProtectedStack stack, int index, int[] channels, Map<Integer, ChannelValues[]> earlierFills) {
        this.stack = stack;
        this.index = index;
        this.channels = channels;
        this.earlierFills = earlierFills;
        defects = damage(index);
        planes = stack.planes();
    }

    /** On each side, the nearest plane that is intact over the defects or already filled, and the one behind it. */
    List<Guide> guides() {
        return guidesAt(index, offsets());
    }

    /** Whether the defects go on through the stack, as dust on the sensor does. */
    boolean isPersistent() {
        int next = at(index, mainAxis(), 1);
        int other = next >= 0 ? next : at(index, mainAxis(), -1);
        return other >= 0 && overlaps(other);
    }

    /** Planes with equal keys have the same {@link #mean}. */
    List<Object> meanKey() {
        return Arrays.asList(mainAxis() == TIME ? planes.coordinate(index, Z) : 0, Arrays.toString(channels));
    }

    /** For each channel, the mean of the intact pixels through time, or else through z; NaN where there are none. */
    double[][] mean(Job job) {
        int area = defects.shape.count();
        Memory.require(12.0 * channels.length * area, "The stack's mean", "Use stack=slices");
        int axis = mainAxis();
        int count = Math.min(PLANES_IN_MEAN, planes.size(axis));
        double[][] sums = new double[channels.length][area];
        byte[][] seen = new byte[channels.length][area];
        for (int i = 0; i < count; i++) {
            job.checkCancelled();
            addIntact(at(index, axis, i * planes.size(axis) / count - planes.coordinate(index, axis)), sums, seen, job);
        }
        for (int k = 0; k < channels.length; k++) {
            for (int pixel = 0; pixel < area; pixel++) {
                sums[k][pixel] /= seen[k][pixel];
            }
        }
        return sums;
    }

    /** Reads row by row, so as to hold no copy of the plane. */
    private void addIntact(int other, double[][] sums, byte[][] seen, Job job) {
        ImageView plane = stack.plane(other);
        PixelSet damaged = damage(other);
        PixelSet excluded = stack.excluded(other);
        Shape shape = defects.shape;
        int width = shape.size(0);
        for (int y = 0; y < shape.size(1); y++) {
            Box row = new Box(shape, new int[] {0, y}, new Shape(width, 1));
            boolean[] intact = PixelSet.outside(row, damaged, excluded).marked;
            for (int k = 0; k < channels.length; k++) {
                double[] values = plane.read(channels[k], row, job);
                for (int x = 0; x < width; x++) {
                    if (intact[x] && Double.isFinite(values[x])) {
                        sums[k][y * width + x] += values[x];
                        seen[k][y * width + x]++;
                    }
                }
            }
        }
    }

    /** The nearest plane that can guide this one, if any can. */
    Optional<Guide> nearest() {
        return offsets().stream()
                .min(Comparator.comparingInt(offset -> Math.abs(offset.steps)))
                .map(offset -> guide(at(index, offset)));
    }

    /** Uses as many guides as some intact plane nearby has too. */
    LostPlane asLost(Job job) {
        List<Offset> offsets = offsets();
        if (offsets.isEmpty()) {
            throw new Refusal(
                    "The mask covers all of plane " + (index + 1) + ", and no intact plane lies near it",
                    "Mark only the defects");
        }
        List<Offset> nearest =
                offsets.stream().filter(offset -> offset.isNearest).collect(Collectors.toList());
        for (List<Offset> tried : Arrays.asList(offsets, nearest)) {
            for (int step = 2; step < 2 * FARTHEST_MODEL; step++) {
                int model = at(index, mainAxis(), step % 2 == 0 ? step / 2 : -(step / 2));
                if (isIntact(model) && tried.stream().allMatch(offset -> isIntact(at(model, offset)))) {
                    return new LostPlane(guidesAt(index, tried), guide(model), guidesAt(model, tried), job);
                }
            }
        }
        return new LostPlane(guidesAt(index, nearest), guide(at(index, nearest.get(0))), Collections.emptyList(), job);
    }

    private List<Offset> offsets() {
        // In a hyperstack, one plane on each of four sides is enough.
        int perSide = stack.isHyperstack() ? 1 : 2;
        // A plane that is mostly lost has nothing but its neighbors, however far they are.
        int farthest = defects.share() > 0.5 ? FARTHEST_MODEL : FARTHEST;
        List<Offset> offsets = new ArrayList<>();
        for (int axis : new int[] {Z, TIME}) {
            for (int direction : new int[] {-1, 1}) {
                int distance = 1;
                while (distance < farthest && !canGuide(at(index, axis, direction * distance))) {
                    distance++;
                }
                for (int behind = 0; behind < perSide; behind++) {
                    Offset offset = new Offset(axis, direction * (distance + behind), behind == 0);
                    if (!canGuide(at(index, offset))) {
                        break;
                    }
                    offsets.add(offset);
                }
            }
        }
        return offsets;
    }

    private List<Guide> guidesAt(int center, List<Offset> offsets) {
        return offsets.stream()
                .map(offset ->
                        guide(at(center, offset)).withRadius(offset.isNearest ? Guide.NEAR_RADIUS : Guide.FAR_RADIUS))
                .collect(Collectors.toList());
    }

    private Guide guide(int plane) {
        Guide guide = new Guide(stack.plane(plane).select(channels), damage(plane), stack.excluded(plane));
        ChannelValues[] fills = earlierFills.get(plane);
        return fills == null
                ? guide
                : guide.filledWith(
                        Arrays.stream(channels).mapToObj(c -> fills[c]).toArray(ChannelValues[]::new));
    }

    private boolean canGuide(int plane) {
        return plane >= 0 && (earlierFills.containsKey(plane) || !overlaps(plane));
    }

    private boolean isIntact(int plane) {
        return plane >= 0 && damage(plane).share() <= Guides.WORST_OVERLAP;
    }

    private boolean overlaps(int plane) {
        return defects.size() - defects.countShared(damage(plane)) < (1 - Guides.WORST_OVERLAP) * defects.size();
    }

    private PixelSet damage(int plane) {
        return PixelSet.union(
                Arrays.stream(channels).mapToObj(stack.defects(plane)::get).collect(Collectors.toList()));
    }

    private int mainAxis() {
        return planes.size(TIME) > 1 ? TIME : Z;
    }

    private int at(int plane, Offset offset) {
        return at(plane, offset.axis, offset.steps);
    }

    /** The plane some steps away, or -1 outside the stack. */
    private int at(int plane, int axis, int steps) {
        int position = planes.coordinate(plane, axis) + steps;
        return position >= 0 && position < planes.size(axis) ? plane + steps * planes.stride(axis) : -1;
    }
}
