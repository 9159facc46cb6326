package texsynth.repair.stack;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ArrayImage;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.FillArea;
import texsynth.repair.FillMethod;
import texsynth.repair.FilledPixels;
import texsynth.repair.Predictor;
import texsynth.run.Job;
import texsynth.run.Refusal;

/**
 * Fills a stack plane by plane, holding only a few planes at a time. A plane is predicted from its guides: its intact
 * channels and, in a volume, its neighbors. The method then supplies only what that prediction lacks. A hole that
 * spans several planes of a volume is filled at once, by {@link VolumeFills}. For one thread.
 */
public final class StackFiller {
    /** A hole of more planes is filled plane by plane. */
    public static final int DEEPEST_HOLE = DeepHole.MOST_PLANES;

    /** Neighboring planes that correlate by this much help more than they mislead. */
    private static final double ALIKE = 0.3;

    private final ProtectedStack stack;
    private final FillPlan plan;
    private final boolean volume;
    private final Map<Integer, ChannelValues[]> recentFills = new HashMap<>();
    private final Map<List<Object>, SoftReference<Guide>> means = new HashMap<>();
    private final PlanesAround around;
    /** Null if every hole is filled plane by plane. */
    private final VolumeFills deep;

    private int next;

    public StackFiller(ProtectedStack stack, FillPlan plan, Job job) {
        this.stack = stack;
        this.plan = plan;
        boolean isStack = stack.planes().count() > 1;
        if (isStack && plan.neighborUse == FillPlan.NeighborUse.IF_ALIKE) {
            double likeness = PlaneLikeness.of(stack, job);
            volume = likeness >= ALIKE;
            job.note(String.format(
                    Locale.ROOT,
                    "Neighboring planes correlate by %.2f, so stack=%s is used.",
                    likeness,
                    volume ? "volume" : "slices"));
        } else {
            volume = isStack && plan.neighborUse == FillPlan.NeighborUse.ALWAYS;
        }
        around = new PlanesAround(stack, volume, isStack && plan.neighborUse != FillPlan.NeighborUse.NEVER);
        deep = volume && plan.inVolumes != null ? new VolumeFills(stack, plan) : null;
    }

    /** The plane that {@link #next} fills next. */
    public int nextIndex() {
        return next;
    }

    /** Fills the next plane, starting from the first: once for each set of channels that share their defects. */
    public List<PlaneFill> next(Job job) {
        int index = next++;
        List<PixelSet> defects = stack.defects(index);
        List<PixelSet> distinct =
                defects.stream().filter(set -> !set.isEmpty()).distinct().collect(Collectors.toList());
        List<FilledPixels> given =
                deep == null || distinct.isEmpty() ? Collections.emptyList() : deep.in(index, job.part(0, 0.5));
        Job rest = given.isEmpty() ? job : job.part(0.5, 1);
        List<PlaneFill> fills = new ArrayList<>();
        for (PixelSet shared : distinct) {
            int[] channels = IntStream.range(0, defects.size())
                    .filter(c -> defects.get(c).equals(shared))
                    .toArray();
            Job part = rest.part((double) fills.size() / distinct.size(), (fills.size() + 1.0) / distinct.size());
            ImageView plane = stack.plane(index);
            fills.add(new PlaneFill(plane, channels, fill(index, plane, channels, shared, given, part)));
        }
        if (volume && !fills.isEmpty()) {
            recentFills.put(index, PlaneFill.byChannel(fills, defects.size()));
        }
        recentFills.remove(index - planesKept());
        job.progress(1);
        return fills;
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

    /**
     * Fills every plane of a stack whose channels all share their defects.
     *
     * @param whole the stack as one image, by whose flat indices the result names its pixels
     */
    public FilledPixels fillAll(Shape whole, Job job) {
        int planes = stack.planes().count();
        boolean fromDonor = plan.method.hasDonorImage();
        Shape sourceShape = whole;
        Map<Integer, PlaneFill> fills = new LinkedHashMap<>();
        for (int index = 0; index < planes; index++) {
            for (PlaneFill fill : next(job.part((double) index / planes, (index + 1.0) / planes))) {
                fills.put(index, fill);
                sourceShape = fromDonor && fill.pixels.sources[0] >= 0 ? fill.pixels.sourceShape : sourceShape;
            }
        }
        boolean allCopies = fills.values().stream().allMatch(fill -> fill.pixels.values == null);
        List<FilledPixels> parts = new ArrayList<>();
        for (Map.Entry<Integer, PlaneFill> fill : fills.entrySet()) {
            int start = fill.getKey() * (whole.count() / planes);
            FilledPixels made =
                    allCopies ? fill.getValue().pixels : fill.getValue().withValues();
            parts.add(made.moved(pixel -> start + pixel, sourceShape, pixel -> fromDonor ? pixel : start + pixel));
        }
        // Every mark may be protected.
        return parts.isEmpty() ? new FilledPixels(new int[0], whole, new int[0], null) : FilledPixels.join(parts);
    }

    /** How far back a plane's fill can guide another's. */
    private int planesKept() {
        return stack.isHyperstack() ? stack.planes().size(0) : 2;
    }

    private boolean isDamaged(int index) {
        return stack.defects(index).stream().anyMatch(set -> !set.isEmpty());
    }

    /** @param given the fills of those defects that belong to deep holes */
    private FilledPixels fill(
            int index, ImageView plane, int[] channels, PixelSet defects, List<FilledPixels> given, Job job) {
        Neighbors neighbors = new Neighbors(stack, index, channels, recentFills);
        FillMethod method = plan.method.among(around.of(index, channels), job);
        PixelSet excluded = stack.excluded(index);
        boolean onlyExcludedLeft = defects.countOutside(excluded) == 0;
        if (defects.share() == 1
                || onlyExcludedLeft && volume && neighbors.nearest().isPresent()) {
            if (plan.neighborUse == FillPlan.NeighborUse.NEVER) {
                throw new Refusal(
                        "The mask covers all of plane " + (index + 1),
                        "Use stack=volume to rebuild it from its neighbors");
            }
            return method.interpolate(defects, job).orElseGet(() -> rebuild(defects, neighbors, job));
        }
        List<FilledPixels> parts = new ArrayList<>();
        for (FillArea area : areasLeft(index, defects, given)) {
            Predictor guides =
                    method.isGuided() ? guides(index, plane, defects, neighbors, area.isSpecimen, job) : Predictor.NONE;
            parts.add(method.fill(
                    plane.select(channels), area, guides, plan.random(), parts.isEmpty() ? job : job.aside()));
        }
        if (!given.isEmpty()) {
            parts.replaceAll(part -> part.withValues(plane));
            parts.addAll(given);
        }
        return FilledPixels.join(parts);
    }

    /** What is filled already is not learned from. */
    private List<FillArea> areasLeft(int index, PixelSet defects, List<FilledPixels> given) {
        PixelSet done = PixelSet.of(defects.shape, given.stream().flatMapToInt(fill -> Arrays.stream(fill.targets)));
        return done.equals(defects)
                ? Collections.emptyList()
                : FillArea.split(
                        defects.minus(done),
                        stack.annotations(index),
                        stack.protectedArea(index).union(done),
                        stack.excluded(index).union(done));
    }

    private FilledPixels rebuild(PixelSet defects, Neighbors neighbors, Job job) {
        double[][] values = neighbors.asLost(job).rebuild(plan.method, plan.random(), job);
        // What the prediction left out is taken from the nearest plane as it is.
        Guide nearest = neighbors.nearest().get();
        int[] leftOut = nearest.excluded.minus(nearest.damaged).toArray();
        int[] targets = defects.toArray();
        for (int c = 0; c < values.length; c++) {
            double[] whole = values[c];
            double[] shown = nearest.plane.read(c, leftOut);
            for (int i = 0; i < leftOut.length; i++) {
                whole[leftOut[i]] = Double.isFinite(shown[i]) ? shown[i] : whole[leftOut[i]];
            }
            values[c] =
                    Arrays.stream(targets).mapToDouble(pixel -> whole[pixel]).toArray();
        }
        int[] sources = new int[targets.length];
        Arrays.fill(sources, FilledPixels.NO_SOURCE);
        return new FilledPixels(targets, defects.shape, sources, values);
    }

    private Guides guides(
            int index, ImageView plane, PixelSet defects, Neighbors neighbors, boolean forSpecimen, Job job) {
        List<Guide> guides = new ArrayList<>(volume ? neighbors.guides() : Collections.emptyList());
        if (forSpecimen && volume && !plan.method.hasDonorImage() && neighbors.isPersistent()) {
            guides.add(filledMean(neighbors, stack.excluded(index), job));
        }
        List<PixelSet> byChannel = stack.defects(index);
        for (int c = 0; c < byChannel.size(); c++) {
            if (!byChannel.get(c).equals(defects)) {
                guides.add(Guide.ofChannel(plane.select(c), byChannel.get(c), stack.excluded(index)));
            }
        }
        if (!forSpecimen) {
            guides.replaceAll(guide -> guide.excludingOnly(stack.protectedArea(index)));
        }
        return new Guides(guides);
    }

    /** What never shows is invented once, in the mean, and that guides every plane: a still scene does not flicker. */
    private Guide filledMean(Neighbors neighbors, PixelSet excluded, Job job) {
        SoftReference<Guide> kept = means.get(neighbors.meanKey());
        Guide guide = kept == null ? null : kept.get();
        if (guide == null) {
            double[][] mean = neighbors.mean(job);
            fillUnseen(mean, excluded, job);
            PixelSet none = PixelSet.empty(excluded.shape);
            guide = new Guide(new ArrayImage(excluded.shape, mean), none, none).withRadius(Guide.FAR_RADIUS);
            means.put(neighbors.meanKey(), new SoftReference<>(guide));
        }
        return guide;
    }

    private void fillUnseen(double[][] mean, PixelSet excluded, Job job) {
        Shape shape = excluded.shape;
        IntStream missing = Arrays.stream(mean)
                .flatMapToInt(values -> IntStream.range(0, values.length).filter(pixel -> Double.isNaN(values[pixel])));
        PixelSet unseen = PixelSet.of(shape, missing).minus(excluded);
        if (unseen.isEmpty() || unseen.countOutside(excluded) == 0) {
            return;
        }
        ImageView image = new ArrayImage(shape, mean);
        FilledPixels made = plan.method
                .inventing()
                .fill(image, new FillArea(unseen, excluded, true), Predictor.NONE, plan.random(), job.aside());
        for (int c = 0; c < mean.length; c++) {
            new ChannelValues(made.targets, made.values(c, image)).writeInto(mean[c], Box.all(shape));
        }
    }
}
