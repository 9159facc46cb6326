package texsynth.ops;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;

/**
 * Fills a stack plane by plane, holding only a few planes at a time. A plane is predicted from its guides: its intact
 * channels and, in a volume, its neighbors. The fill then supplies only what that prediction lacks. For one thread.
 */
public final class StackFill<T extends RealType<T>> {
    private static final double ALIKE = 0.3;

    private final ProtectedStack<T> stack;
    private final FillSettings<?> settings;
    private final boolean volume;
    private final Map<Integer, Guide.Filled[]> recentFills = new HashMap<>();
    private final Map<List<Object>, SoftReference<Guide>> means = new HashMap<>();
    private int next;

    public StackFill(DamagedStack<T> stack, FillSettings<?> settings, Job job) {
        this(settings, settings.appliedTo(stack, job), job);
    }

    StackFill(FillSettings<?> settings, ProtectedStack<T> stack, Job job) {
        this.stack = stack;
        this.settings = settings;
        boolean isStack = stack.slices() * stack.frames() > 1;
        if (isStack && settings.stack == StackMode.AUTO) {
            double likeness = PlaneLikeness.of(stack, job);
            volume = likeness >= ALIKE;
            job.note(String.format(
                    Locale.ROOT,
                    "Neighboring planes correlate by %.2f, so stack=%s is used.",
                    likeness,
                    volume ? "volume" : "slices"));
        } else {
            volume = isStack && settings.stack == StackMode.VOLUME;
        }
    }

    /** Fills the next plane, starting from the first. Each result covers the channels that share one region. */
    public List<Result<T>> next(Job job) {
        int index = next++;
        List<Region> regions = stack.defects(index);
        Map<Region, int[]> groups = new LinkedHashMap<>();
        for (Region region : regions) {
            if (region.size() > 0) {
                groups.put(
                        region,
                        IntStream.range(0, regions.size())
                                .filter(c -> regions.get(c).equals(region))
                                .toArray());
            }
        }
        List<Result<T>> results = new ArrayList<>();
        Guide.Filled[] fills = new Guide.Filled[regions.size()];
        groups.forEach((region, channels) -> {
            Job part = job.part((double) results.size() / groups.size(), (results.size() + 1.0) / groups.size());
            Result<T> made = fill(index, channels, region, part);

            results.add(new Result<>(stack.plane(index), made.sourceMap(), channels, made.values));
        });
        if (volume && !results.isEmpty()) {
            results.forEach(result -> result.keepIn(fills));
            recentFills.put(index, fills);
        }
        recentFills.remove(index - planesKept());
        job.progress(1);
        return results;
    }

    /**
     * Passes over the planes whose fills have no effect on that of a later one.
     *
     * @return the plane that {@link #next} fills next, from where on the fills lead to that of {@code plane}
     */
    public int skipTowards(int plane) {
        int first = plane;
        if (volume && isDamaged(plane)) {
            for (int earlier = plane - 1; earlier >= Math.max(next, first - planesKept()); earlier--) {
                first = isDamaged(earlier) ? earlier : first;
            }
        }
        next = Math.max(next, first);
        return next;
    }

    /** How far back a plane's fill can guide another's. */
    private int planesKept() {
        return stack.slices() > 1 && stack.frames() > 1 ? stack.slices() : 2;
    }

    private boolean isDamaged(int index) {
        return stack.defects(index).stream().anyMatch(region -> region.size() > 0);
    }

    private Result<T> fill(int index, int[] channels, Region defects, Job job) {
        Channels<T> plane = stack.plane(index).select(channels);
        Neighbors<T> neighbors = new Neighbors<>(stack, index, channels, recentFills);
        Region kept = stack.protectedArea(index);
        boolean onlyExcludedLeft = defects.with(stack.excluded(index)).share() == 1;
        if (defects.share() == 1
                || onlyExcludedLeft && volume && neighbors.nearest().isPresent()) {
            return rebuild(index, plane, defects, neighbors, job);
        }
        List<FillArea> areas = FillArea.split(defects, stack.annotations(index, job), kept);
        List<Result<T>> parts = new ArrayList<>();
        for (FillArea area : areas) {
            Guides guides = guides(index, defects, neighbors, area.isSpecimen, job);
            parts.add(settings.fillPlane(
                    plane, area, guides, new Rng(settings.seed), parts.isEmpty() ? job : job.aside()));
        }
        return Result.joined(parts);
    }

    private Result<T> rebuild(int index, Channels<T> plane, Region defects, Neighbors<T> neighbors, Job job) {
        if (settings.stack == StackMode.SLICES) {
            throw new Refusal(
                    "The mask covers all of plane " + (index + 1), "Use stack=volume to rebuild it from its neighbors");
        }
        double[][] whole = settings.rebuild(neighbors.asLost(job), new Rng(settings.seed), job);
        // What the prediction left out is taken from the nearest plane as it is.
        Guide nearest = neighbors.nearest().get();
        PixelAccess<?> access = new PixelAccess<>(nearest.plane);
        nearest.excluded.without(nearest.damaged).pixels.stream().forEach(pixel -> {
            access.moveTo(pixel);
            for (int c = 0; c < whole.length; c++) {
                double value = access.channel(c).getRealDouble();
                whole[c][pixel] = Double.isFinite(value) ? value : whole[c][pixel];
            }
        });
        int[] targets = defects.pixels.stream().toArray();
        int[] noSources = new int[targets.length];
        Arrays.fill(noSources, -1);
        for (int c = 0; c < whole.length; c++) {
            double[] values = whole[c];
            whole[c] =
                    Arrays.stream(targets).mapToDouble(pixel -> values[pixel]).toArray();
        }
        return new Result<>(plane, new SourceMap(defects.shape, defects.shape, targets, noSources), whole);
    }

    private Guides guides(int index, Region defects, Neighbors<T> neighbors, boolean forSpecimen, Job job) {
        List<Guide> guides = volume ? neighbors.guides() : new ArrayList<>();
        if (forSpecimen && volume && !settings.hasDonorImage() && neighbors.isPersistent()) {
            guides.add(filledMean(neighbors, stack.excluded(index), job));
        }
        List<Region> regions = stack.defects(index);
        for (int c = 0; c < regions.size(); c++) {
            if (!regions.get(c).equals(defects)) {
                guides.add(new Guide(stack.plane(index).select(c), regions.get(c), false, 2)
                        .excluding(stack.excluded(index)));
            }
        }
        if (!forSpecimen) {
            guides.forEach(guide -> guide.excluding(stack.protectedArea(index)));
        }
        return new Guides(guides);
    }

    /** What never shows is invented once, in the mean, and that guides every plane: a still scene does not flicker. */
    private Guide filledMean(Neighbors<T> neighbors, Region excluded, Job job) {
        SoftReference<Guide> kept = means.get(neighbors.meanKey());
        Guide guide = kept == null ? null : kept.get();
        if (guide == null) {
            Channels<DoubleType> mean = neighbors.mean(job);
            Region unseen = Region.ofNaN(mean).without(excluded);
            if (unseen.size() > 0 && unseen.with(excluded).share() < 1) {
                settings.fillPlane(
                                mean,
                                new FillArea(unseen, excluded, true),
                                Guides.NONE,
                                new Rng(settings.seed),
                                job.aside())
                        .writeTo(mean);
            }
            guide = new Guide(mean, unseen.without(unseen), true, 1);
            means.put(neighbors.meanKey(), new SoftReference<>(guide));
        }
        return guide;
    }
}
