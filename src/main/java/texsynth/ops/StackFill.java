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

    private final DamagedStack<T> stack;
    private final FillSettings<?> settings;
    private final boolean volume;
    private final Map<Integer, Guide.Filled[]> recentFills = new HashMap<>();
    private final Map<List<Object>, SoftReference<Guide>> means = new HashMap<>();
    private int next;

    public StackFill(DamagedStack<T> stack, FillSettings<?> settings, Job job) {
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
        recentFills.remove(index - (stack.slices() > 1 && stack.frames() > 1 ? stack.slices() : 2));
        job.progress(1);
        return results;
    }

    private Result<T> fill(int index, int[] channels, Region defects, Job job) {
        Channels<T> plane = stack.plane(index).select(channels);
        Neighbors<T> neighbors = new Neighbors<>(stack, index, channels, recentFills);
        Rng random = new Rng(settings.seed);
        if (defects.share() == 1) {
            if (settings.stack == StackMode.SLICES) {
                throw new Refusal(
                        "The mask covers all of plane " + (index + 1),
                        "Use stack=volume to rebuild it from its neighbors");
            }
            int[] all = defects.pixels.stream().toArray();
            int[] noSources = new int[all.length];
            Arrays.fill(noSources, -1);
            double[][] values = settings.rebuild(neighbors.asLost(job), random, job);
            return new Result<>(plane, new SourceMap(defects.shape, defects.shape, all, noSources), values);
        }
        List<Guide> guides = volume ? neighbors.guides() : new ArrayList<>();
        if (volume && !settings.hasDonorImage() && neighbors.isPersistent()) {
            guides.add(filledMean(neighbors, job));
        }
        List<Region> regions = stack.defects(index);
        for (int c = 0; c < regions.size(); c++) {
            if (!regions.get(c).equals(defects)) {
                guides.add(new Guide(stack.plane(index).select(c), regions.get(c), false, 2));
            }
        }
        return settings.fillPlane(plane, defects, new Guides(guides), random, job);
    }

    /** What never shows is invented once, in the mean, and that guides every plane: a still scene does not flicker. */
    private Guide filledMean(Neighbors<T> neighbors, Job job) {
        SoftReference<Guide> kept = means.get(neighbors.meanKey());
        Guide guide = kept == null ? null : kept.get();
        if (guide == null) {
            Channels<DoubleType> mean = neighbors.mean(job);
            Region unseen = Region.ofNaN(mean);
            if (unseen.size() > 0 && unseen.share() < 1) {
                settings.fillPlane(mean, unseen, Guides.NONE, new Rng(settings.seed), job.aside())
                        .writeTo(mean);
            }
            guide = new Guide(mean, unseen.without(unseen), true, 1);
            means.put(neighbors.meanKey(), new SoftReference<>(guide));
        }
        return guide;
    }
}
