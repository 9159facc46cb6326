package texsynth.command.steps;

import ij.ImagePlus;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.ops.Annotations;
import texsynth.ops.Region;
import texsynth.run.Job;
import texsynth.run.Recent;
import texsynth.run.Refusal;

/**
 * What one run leaves alone: annotations, and the area that {@code protect} names. A plane is searched when it is first
 * asked for, and the first annotations found are logged. For one thread at a time.
 */
public final class Protection {
    /** Annotations are a few rectangles, so those of a long stack can be kept. */
    private static final int PLANES_KEPT = 256;

    private static final int MOST_LISTED = 4;

    private final ImagePlus image;
    private final boolean keepsAnnotations;
    private final Defects area;
    private final IntFunction<Annotations> found;
    private final Job job;
    private boolean logged;
    private boolean marksAreGaps;

    /** @param area null if none is named */
    public Protection(ImagePlus image, boolean keepsAnnotations, Defects area, Job job) {
        this.image = image;
        this.keepsAnnotations = keepsAnnotations;
        this.job = job;
        this.area = area;
        found = new Recent<>(
                PLANES_KEPT,
                plane -> keepsAnnotations
                        ? Annotations.find(Planes.one(image, plane).channels(), job)
                        : Annotations.none(image.getWidth(), image.getHeight()));
    }

    /** The annotations and the protected pixels of plane number {@code slice + frame * slices}, from 0. */
    public Region inPlane(int plane) {
        return logged(found.apply(plane), plane).region().with(protectedIn(plane));
    }

    /** Logs a plane's annotations, for an operation that searches for them itself. */
    public void log(int plane) {
        logged(found.apply(plane), plane);
    }

    /** Logs those of a plane's annotations that are not marked as defects. */
    void logOutside(int plane, Region marks) {
        if (!logged) {
            logged(outside(plane, marks), plane);
        }
    }

    /** A gap looks like the padding that it opens into, but is no mark on it. */
    void expectGaps() {
        marksAreGaps = true;
    }

    private Annotations outside(int plane, Region marks) {
        Annotations rest = found.apply(plane).outside(marks);
        return marksAreGaps ? rest.besideGaps(marks) : rest;
    }

    boolean keepsAnnotations() {
        return keepsAnnotations;
    }

    public Region protectedIn(int plane) {
        return area == null
                ? new Region.Builder(image.getWidth(), image.getHeight()).build()
                : area.inAnyChannel(plane);
    }

    /** The pixels to fill: the marks, widened, but not from the specimen into an annotation, and none protected. */
    public Defects limit(Defects marks, int grow) {
        if (area != null && isAnyMarked(marks) && !isAnyMarked(marks.map(this::unprotected))) {
            throw new Refusal("Every marked pixel is protected", "Mark defects outside the area that protect names");
        }
        Defects free = area == null ? marks : marks.map(this::unprotected);
        IntFunction<Annotations> kept = plane -> logged(outside(plane, free.inAnyChannel(plane)), plane);
        Defects grown = grow == 0
                ? free
                : free.map((plane, region) -> region.size() == 0
                        ? region
                        : unprotected(
                                plane, grown(region, grow, kept.apply(plane).region())));
        return grown.keeping(kept, this::protectedIn);
    }

    private static Region grown(Region marks, int radius, Region annotations) {
        return marks.grownBy(radius)
                .without(annotations)
                .with(marks.within(annotations).grownBy(radius));
    }

    private static boolean isAnyMarked(Defects marks) {
        return IntStream.range(0, marks.planeCount())
                .anyMatch(plane -> marks.inAnyChannel(plane).size() > 0);
    }

    private Region unprotected(int plane, Region marks) {
        return marks.without(protectedIn(plane));
    }

    private Annotations logged(Annotations annotations, int plane) {
        List<Annotations.Item> items = annotations.items();
        if (!logged && !items.isEmpty()) {
            logged = true;
            job.note("Kept as annotations"
                    + (Planes.all(image).count() > 1 ? ", first in plane " + (plane + 1) : "") + ": "
                    + items.stream().limit(MOST_LISTED).map(Object::toString).collect(Collectors.joining(", "))
                    + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "")
                    + "; annotations=false treats them as specimen.");
        }
        return annotations;
    }
}
