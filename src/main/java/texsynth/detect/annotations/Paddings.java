package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.Side;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.detect.annotations.pixels.Tone;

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

    static List<Annotation> find(LazyPlane plane) {
        int right = plane.width - 1;
        int bottom = plane.height - 1;
        double[] corners = DoubleStream.of(
                        plane.at(0, 0), plane.at(right, 0), plane.at(0, bottom), plane.at(right, bottom))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        SortedValues values = SortedValues.of(plane, plane.bounds(), PROBES);
        List<List<PixelRectangle>> pieces = new ArrayList<>();
        for (double level : corners) {
            // The upper quartile is specimen even where most of the plane is padding.
            double contrast = values.distancesFrom(level).quantile(0.75);
            Arrays.stream(RINGING)
                    .map(share -> share * contrast)
                    .distinct()
                    .forEach(tolerance ->
                            ofTone(plane, new Tone(level, tolerance)).forEach(area -> merge(area, pieces)));
        }
        return pieces.stream().map(Annotation::padding).collect(Collectors.toList());
    }

    /** One corner or strip is seen from two sides, and at each tolerance. Separate ones can be marked separately. */
    private static void merge(List<PixelRectangle> area, List<List<PixelRectangle>> pieces) {
        PixelRectangle bounds = PixelRectangle.around(area);
        for (List<PixelRectangle> piece : pieces) {
            PixelRectangle other = PixelRectangle.around(piece);
            if (2 * bounds.intersection(other).area() > Math.min(bounds.area(), other.area())) {
                piece.addAll(area);
                return;
            }
        }
        pieces.add(new ArrayList<>(area));
    }

    private static List<List<PixelRectangle>> ofTone(LazyPlane plane, Tone tone) {
        Map<Side, PaddingProfile> profiles = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            profiles.put(side, new PaddingProfile(side.turnedToTop(plane), tone));
        }
        int border =
                profiles.values().stream().mapToInt(PaddingProfile::borderWidth).sum();
        int cut = profiles.values().stream().mapToInt(PaddingProfile::cutWidth).sum();
        List<List<PixelRectangle>> areas = new ArrayList<>();
        if (cut > 0 && cut >= LEAST_CUT_SHARE * border) {
            profiles.forEach((side, profile) -> profile.areas()
                    .forEach(area -> areas.add(area.stream()
                            .map(part -> side.turnedBack(part, plane))
                            .collect(Collectors.toList()))));
        }
        return areas;
    }
}
