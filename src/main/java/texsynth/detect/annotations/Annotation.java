package texsynth.detect.annotations;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import texsynth.detect.annotations.pixels.PixelRectangle;

/** One thing that was drawn onto a plane, as rectangles, which may overlap. */
public final class Annotation {
    /** Covers the soft rim that antialiasing or resampling leaves, and the worst of JPEG's ringing. */
    public static final int RIM = 2;

    /** What was drawn. */
    public enum Kind {
        SCALE_BAR,
        LABEL,
        BANNER,
        PADDING
    }

    public final Kind kind;
    /** Every pixel that it may have changed. */
    public final List<PixelRectangle> extent;
    /** The pixels where no specimen shows. Bare text has none. */
    public final List<PixelRectangle> opaque;

    Annotation(Kind kind, List<PixelRectangle> extent, List<PixelRectangle> opaque) {
        this.kind = kind;
        this.extent = extent;
        this.opaque = opaque;
    }

    static Annotation solid(Kind kind, PixelRectangle area, int rim) {
        return new Annotation(kind, Collections.singletonList(area.grownBy(rim, rim)), Collections.singletonList(area));
    }

    /** Padding that consists of these rectangles. */
    public static Annotation padding(List<PixelRectangle> opaque) {
        List<PixelRectangle> extent =
                opaque.stream().map(area -> area.grownBy(RIM, RIM)).collect(Collectors.toList());
        return new Annotation(Kind.PADDING, extent, opaque);
    }

    /** Without the rim beyond a plane's border. */
    public Annotation within(PixelRectangle plane) {
        return map(plane::intersection);
    }

    public PixelRectangle bounds() {
        return PixelRectangle.around(extent);
    }

    Annotation map(UnaryOperator<PixelRectangle> move) {
        return new Annotation(
                kind,
                extent.stream().map(move).collect(Collectors.toList()),
                opaque.stream().map(move).collect(Collectors.toList()));
    }
}
