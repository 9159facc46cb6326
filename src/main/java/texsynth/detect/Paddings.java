package texsynth.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Finds padding: the tone of a corner, reaching in from the borders up to straight cuts. A clipped background is as
 * flat, but it ends along the specimen's own outline.
 */
final class Paddings {
    /** Shares of the specimen's contrast: how far compression may take padding from its tone, beside a cut. */
    private static final double[] RINGING = {0, 0.07, 0.2};
    /** The rest may be short steps between stitched tiles. */
    private static final double LEAST_CUT_SHARE = 0.6;

    private static final int PROBES = 1024;

    private Paddings() {}

    static List<Annotation> find(Plane plane) {
        int right = plane.width - 1;
        int bottom = plane.height - 1;
        double[] corners = DoubleStream.of(
                        plane.at(0, 0), plane.at(right, 0), plane.at(0, bottom), plane.at(right, bottom))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        Values values = Values.of(plane, plane.bounds(), PROBES);
        List<Annotation> found = new ArrayList<>();
        for (double level : corners) {
            // The upper quartile is specimen even where most of the plane is padding.
            double contrast = values.distancesFrom(level).quantile(0.75);
            List<Rectangle> opaque = new ArrayList<>();
            Arrays.stream(RINGING)
                    .map(share -> share * contrast)
                    .distinct()
                    .forEach(tolerance -> opaque.addAll(ofTone(plane, new Tone(level, tolerance))));
            if (!opaque.isEmpty()) {
                List<Rectangle> extent = opaque.stream()
                        .map(area -> area.grownBy(Annotation.RIM, Annotation.RIM))
                        .collect(Collectors.toList());
                found.add(new Annotation(Annotation.Kind.PADDING, extent, opaque));
            }
        }
        return found;
    }

    private static List<Rectangle> ofTone(Plane plane, Tone tone) {
        Map<Side, PaddingProfile> profiles = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            profiles.put(side, new PaddingProfile(side.turnedToTop(plane), tone));
        }
        int border =
                profiles.values().stream().mapToInt(PaddingProfile::borderWidth).sum();
        int cut = profiles.values().stream().mapToInt(PaddingProfile::cutWidth).sum();
        List<Rectangle> area = new ArrayList<>();
        if (cut > 0 && cut >= LEAST_CUT_SHARE * border) {
            profiles.forEach((side, profile) -> profile.area().forEach(part -> area.add(side.turnedBack(part, plane))));
        }
        return area;
    }
}
