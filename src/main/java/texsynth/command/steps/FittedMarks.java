package texsynth.command.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Defects;
import texsynth.bridge.PixelList;
import texsynth.ops.Channels;
import texsynth.ops.Marks;
import texsynth.ops.Region;
import texsynth.run.Job;

/** Marks that are fitted to their defects, each plane's when it is first asked for. For one thread at a time. */
public final class FittedMarks {
    private final Defects marks;
    private final boolean traces;
    private final Slack slack;
    private final Job job;
    private final Map<Integer, Map<Integer, PixelList>> fitted = new HashMap<>();
    private boolean isUntraced;

    /** What becomes of the sound pixels in and around the marks. */
    public enum Slack {
        GIVEN_BACK,
        /** The marks only grow. */
        KEPT,
        /** They only grow, and only as a shadow's outline can: see {@link Marks#fitShadow}. */
        SHADOW
    }

    /** @param traces whether to follow each scratch beyond its marks first */
    public FittedMarks(Defects marks, boolean traces, Slack slack, Job job) {
        this.marks = marks;
        this.traces = traces;
        this.slack = slack;
        this.job = job.aside();
    }

    /** The same marks. The first that are asked for get a note if their defects go on beyond them. */
    public static Defects withRimChecked(Defects marks, Job job) {
        AtomicBoolean isChecked = new AtomicBoolean();
        return changed(marks, job, (plane, given) -> {
            if (given.size() > 0 && !isChecked.getAndSet(true) && Marks.hasDamagedRim(marks.plane(plane), given)) {
                job.note("The damage seems to go on beyond the marks, and the fill may draw it again. "
                        + "fit=true fits the marks to it.");
            }
            return given;
        });
    }

    public Defects defects() {
        return changed(marks, job, this::inPlane);
    }

    private static Defects changed(Defects marks, Job job, BiFunction<Integer, Region, Region> change) {
        return marks.map(change).keeping(plane -> marks.annotations(plane, job), marks::protectedArea);
    }

    /** Channels that share their marks are fitted together, and are known by the first of them. */
    private Region inPlane(int plane, Region given) {
        if (given.size() == 0 || given.share() == 1) {
            return given;
        }
        return fitted.computeIfAbsent(plane, any -> new HashMap<>())
                .computeIfAbsent(marks.inChannels(plane).indexOf(given), any -> new PixelList(fit(plane, given)))
                .region();
    }

    private Region fit(int plane, Region given) {
        List<Region> byChannel = marks.defects(plane);
        Channels<FloatType> marked = Channels.of(IntStream.range(0, byChannel.size())
                .filter(c -> byChannel.get(c).equals(given))
                .mapToObj(marks.plane(plane)::channel)
                .collect(Collectors.toList()));
        Region kept = marks.annotations(plane, job).region().with(marks.protectedArea(plane));
        Region rough = traces ? Marks.trace(marked, given, kept, job) : given;
        if (traces && rough.equals(given) && !isUntraced) {
            isUntraced = true;
            job.note("No scratch was found that goes on from the marks.");
        }
        if (slack == Slack.SHADOW) {
            return Marks.fitShadow(marked, rough, kept, job);
        }
        Region found = Marks.fit(marked, rough, kept, job);
        return slack == Slack.KEPT ? found.with(rough) : found;
    }
}
