package texsynth.detect.annotations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.detect.annotations.pixels.LazyPlane;
import texsynth.detect.annotations.pixels.PixelRectangle;
import texsynth.detect.annotations.pixels.SortedValues;
import texsynth.run.Job;

/** Finds banners first, then padding, boxes and scale bars in what the banners leave. */
public final class AnnotationFinder {
    /** A smaller plane has no room for a specimen beside legible text. */
    private static final int LEAST_SIDE = 32;

    private static final int PROBED_ROWS = 32;
    private static final int PROBES_IN_ROW = 256;
    /** In pixels; enough to see the grain of an image that was enlarged without interpolation. */
    private static final int LEAST_PROBE_STEP = 3;
    /** In a measured image, at least this share of the changes along a row lead on to a third value. */
    private static final double LEAST_GRADED = 0.2;
    /** Of the plane's range: a smaller change that is at once undone is noise, not a thin drawn line. */
    private static final double NOISE = 0.05;
    /** JPEG keeps these shares of red, green and blue sharp, and blurs the rest. */
    private static final double[] LUMA = {0.299, 0.587, 0.114};

    private AnnotationFinder() {}

    /** The annotations of a plane with these channels; none if it is a drawing or a label image throughout. */
    public static List<Annotation> find(List<LazyPlane> channels, Job job) {
        LazyPlane brightness = brightness(channels);
        List<Annotation> found = new ArrayList<>();
        if (Math.min(brightness.width, brightness.height) < LEAST_SIDE) {
            return found;
        }
        Optional<PixelRectangle> top = Banners.atTop(brightness);
        Optional<PixelRectangle> bottom =
                Banners.atTop(brightness.upsideDown()).map(band -> band.upsideDown(brightness.height));
        PixelRectangle field = new PixelRectangle(
                0,
                top.map(band -> band.bottom).orElse(0),
                brightness.width,
                bottom.map(band -> band.top).orElse(brightness.height));
        if (isPiecewiseConstant(brightness.crop(field))) {
            return found;
        }
        top.ifPresent(band -> found.add(Annotation.solid(Annotation.Kind.BANNER, band, Annotation.RIM)));
        bottom.ifPresent(band -> found.add(Annotation.solid(Annotation.Kind.BANNER, band, Annotation.RIM)));
        List<Annotation> inField = new ArrayList<>();
        addScaleBars(brightness.crop(field), inField, job);
        // A bar may be drawn in one channel only, or in a color as bright as the specimen.
        for (int c = 0; c < channels.size() && channels.size() > 1; c++) {
            inField.addAll(HorizontalEdges.find(channels.get(c).crop(field), inField, false, job));
        }
        inField.addAll(Paddings.find(brightness.crop(field)));
        inField.forEach(annotation -> found.add(annotation.map(area -> area.movedBy(0, field.top))));
        return found.stream()
                .map(annotation -> annotation.map(brightness.bounds()::intersection))
                .collect(Collectors.toList());
    }

    private static void addScaleBars(LazyPlane plane, List<Annotation> found, Job job) {
        found.addAll(HorizontalEdges.find(plane, found, false, job));
        found.addAll(transposed(HorizontalEdges.find(plane.transposed(), transposed(found), true, job)));
    }

    private static List<Annotation> transposed(List<Annotation> annotations) {
        return annotations.stream()
                .map(annotation -> annotation.map(PixelRectangle::transposed))
                .collect(Collectors.toList());
    }

    private static LazyPlane brightness(List<LazyPlane> channels) {
        LazyPlane[] planes = channels.toArray(new LazyPlane[0]);
        if (planes.length == 1) {
            return planes[0];
        }
        return new LazyPlane(planes[0].width, planes[0].height, (x, y) -> {
            double sum = 0;
            for (int c = 0; c < planes.length; c++) {
                sum += planes[c].at(x, y) * (planes.length == LUMA.length ? LUMA[c] : 1);
            }
            return sum;
        });
    }

    /** Whether a third value lies between two pixels of a row, or just past the second. */
    private static boolean isSoft(LazyPlane plane, int from, int to, int y) {
        return IntStream.rangeClosed(from + 1, to + 1)
                .mapToDouble(x -> plane.at(x, y))
                .anyMatch(value -> value != plane.at(from, y) && value != plane.at(to, y));
    }

    /** Whether values change, but only in steps between flat areas. */
    private static boolean isPiecewiseConstant(LazyPlane plane) {
        int changes = 0;
        int graded = 0;
        SortedValues values = SortedValues.of(plane, plane.bounds(), PROBED_ROWS * PROBES_IN_ROW);
        double noise = NOISE * (values.quantile(1) - values.quantile(0));
        for (LazyPlane seen : new LazyPlane[] {plane, plane.transposed()}) {
            int step = Math.max(LEAST_PROBE_STEP, seen.width / PROBES_IN_ROW);
            for (int i = 0; i < PROBED_ROWS; i++) {
                int y = (int) ((i + 0.5) * seen.height / PROBED_ROWS);
                double[] row = seen.values(seen.bounds().row(y), step);
                for (int x = 1; x + 1 < row.length; x++) {
                    double change = Math.abs(row[x] - row[x - 1]);
                    boolean goesOn = row[x + 1] != row[x] && (row[x + 1] != row[x - 1] || change < noise);
                    changes += change > 0 ? 1 : 0;
                    graded += change > 0 && (goesOn || isSoft(seen, (x - 1) * step, x * step, y)) ? 1 : 0;
                }
            }
        }
        return graded < LEAST_GRADED * changes;
    }
}
