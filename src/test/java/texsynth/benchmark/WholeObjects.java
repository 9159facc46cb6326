package texsynth.benchmark;

import ij.process.ImageProcessor;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/**
 * Measures outlines by what they enclose. Where an outline breaks, two objects merge into one that is too large or not
 * convex; where a stray one appears, it leaves crumbs. All thresholds come from the sample, none from a result.
 */
final class WholeObjects {
    private static final double OUTLINE_SHARE = 0.45;
    private static final double CONVEX = 0.8;
    private static final int CRUMB = 30;

    private final int sign;
    private final float threshold;
    private final int largest;

    WholeObjects(ImageProcessor sample, boolean brightOutlines) {
        sign = brightOutlines ? -1 : 1;
        float[] sorted = relief(sample);
        Arrays.sort(sorted);
        threshold = sorted[(int) (OUTLINE_SHARE * sorted.length)];
        largest = bodies(sample).stream()
                .filter(WholeObjects::isConvex)
                .mapToInt(List::size)
                .max()
                .orElse(0);
    }

    /** The percentage of an image that lies in convex bodies, neither crumbs nor larger than the sample's largest. */
    double percent(ImageProcessor image) {
        int area = bodies(image).stream()
                .filter(body -> body.size() >= CRUMB && body.size() <= largest && isConvex(body))
                .mapToInt(List::size)
                .sum();
        return 100.0 * area / image.getPixelCount();
    }

    /** Brightness against the surroundings, without grain; low on outlines. */
    private float[] relief(ImageProcessor image) {
        ImageProcessor fine = image.duplicate().convertToFloat();
        ImageProcessor broad = fine.duplicate();
        fine.blurGaussian(1);
        broad.blurGaussian(8);
        float[] relief = new float[image.getPixelCount()];
        for (int i = 0; i < relief.length; i++) {
            relief[i] = sign * (fine.getf(i) - broad.getf(i));
        }
        return relief;
    }

    private List<List<Point>> bodies(ImageProcessor image) {
        float[] relief = relief(image);
        int width = image.getWidth();
        Rectangle frame = new Rectangle(width, image.getHeight());
        List<List<Point>> bodies = new ArrayList<>();
        for (int seed = 0; seed < relief.length; seed++) {
            if (relief[seed] > threshold) {
                relief[seed] = threshold;
                List<Point> body = new ArrayList<>(List.of(new Point(seed % width, seed / width)));
                for (int i = 0; i < body.size(); i++) {
                    for (int[] step : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                        Point next = new Point(body.get(i).x + step[0], body.get(i).y + step[1]);
                        if (frame.contains(next) && relief[next.y * width + next.x] > threshold) {
                            relief[next.y * width + next.x] = threshold;
                            body.add(next);
                        }
                    }
                }
                bodies.add(body);
            }
        }
        return bodies;
    }

    private static boolean isConvex(List<Point> body) {
        Set<Vector2D> corners = new LinkedHashSet<>();
        for (Point pixel : body) {
            for (int corner = 0; corner < 4; corner++) {
                corners.add(new Vector2D(pixel.x + corner % 2, pixel.y + corner / 2));
            }
        }
        return body.size()
                >= CONVEX * new MonotoneChain().generate(corners).createRegion().getSize();
    }
}
