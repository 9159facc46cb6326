package texsynth.detect.scratches.ridges;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Vectors;

/** Evenly spaced points on a line, with its direction at each. */
public final class Curve {
    public final float[] x;
    public final float[] y;
    public final float[] dx;
    public final float[] dy;

    public Curve(float[] x, float[] y) {
        this.x = x;
        this.y = y;
        dx = new float[x.length];
        dy = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(x.length - 1, i + 1);
            float alongX = x[after] - x[before];
            float alongY = y[after] - y[before];
            float norm = Math.max(1e-6f, (float) Math.sqrt(alongX * alongX + alongY * alongY));
            dx[i] = alongX / norm;
            dy[i] = alongY / norm;
        }
    }

    public int length() {
        return x.length;
    }

    /** The sine of the angle by which the curve turns between two points. */
    public float turn(int from, int to) {
        return dx[from] * dy[to] - dy[from] * dx[to];
    }

    public Curve part(int from, int to) {
        return new Curve(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
    }

    /** One curve from this and another that leaves the same first point the opposite way. */
    Curve joinedTo(Curve other) {
        return length() == 0 ? other : new Curve(join(other.x, x), join(other.y, y));
    }

    private static float[] join(float[] back, float[] ahead) {
        float[] both = Arrays.copyOf(Vectors.reversed(back), back.length + ahead.length - 1);
        System.arraycopy(ahead, 0, both, back.length - 1, ahead.length);
        return both;
    }

    /** The curve with this many points for each step. */
    public Curve subdivided(int parts) {
        return new Curve(subdivide(x, parts), subdivide(y, parts));
    }

    private static float[] subdivide(float[] values, int parts) {
        float[] fine = new float[(values.length - 1) * parts + 1];
        for (int i = 0; i < fine.length; i++) {
            float from = values[i / parts];
            fine[i] = from + (values[(i + parts - 1) / parts] - from) * (i % parts) / parts;
        }
        return fine;
    }

    /** Each point replaced by that of a parabola, fitted to the points within a radius. Needs three points. */
    public Curve smoothed(int radius) {
        float[] newX = new float[x.length];
        float[] newY = new float[x.length];
        int span = Math.min(x.length, 2 * radius + 1);
        double half = (span - 1) / 2.0;
        double meanSquare = (span * span - 1) / 12.0;
        double squareSpread = meanSquare * (span * span - 4) / 15;
        for (int i = 0; i < x.length; i++) {
            int first = Math.max(0, Math.min(x.length - span, i - radius));
            double at = i - first - half;
            double sumX = 0;
            double sumY = 0;
            for (int k = 0; k < span; k++) {
                double t = k - half;
                double weight = 1 + at * t / meanSquare + (at * at - meanSquare) * (t * t - meanSquare) / squareSpread;
                sumX += weight * x[first + k];
                sumY += weight * y[first + k];
            }
            newX[i] = (float) (sumX / span);
            newY[i] = (float) (sumY / span);
        }
        return new Curve(newX, newY);
    }

    /** Each point moved to the side by its own distance. */
    public Curve shifted(float[] distances) {
        float[] newX = new float[x.length];
        float[] newY = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            newX[i] = x[i] - distances[i] * dy[i];
            newY[i] = y[i] + distances[i] * dx[i];
        }
        return new Curve(newX, newY);
    }

    /** The curve, continued straight on by this many points at each end. */
    public Curve extended(int points) {
        return new Curve(extend(x, points), extend(y, points));
    }

    private static float[] extend(float[] values, int points) {
        int last = values.length - 1;
        float[] longer = new float[values.length + 2 * points];
        System.arraycopy(values, 0, longer, points, values.length);
        for (int i = 1; i <= points; i++) {
            longer[points - i] = values[0] + i * (values[0] - values[1]);
            longer[points + last + i] = values[last] + i * (values[last] - values[last - 1]);
        }
        return longer;
    }

    /** The curve on a grid that is finer by a factor, and on which this one's begins at its own pixel (left, top). */
    public Curve magnified(int left, int top, float factor) {
        float[] newX = new float[x.length];
        float[] newY = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            newX[i] = (x[i] + left + 0.5f) * factor - 0.5f;
            newY[i] = (y[i] + top + 0.5f) * factor - 0.5f;
        }
        return new Curve(newX, newY);
    }

    /** The value at a distance to one side of a point. */
    public float beside(InterpolatedPlane plane, int point, float distance) {
        return plane.at(x[point] - distance * dy[point], y[point] + distance * dx[point]);
    }

    /** Marks the pixels between two distances to the side. Points must be at most three pixels apart. */
    public void paint(Mask mask, float from, float to) {
        int width = mask.shape.size(0);
        int height = mask.shape.size(1);
        int radius = (int) Math.max(-from, to) + 2;
        for (int i = 0; i < x.length; i++) {
            int column = Math.round(x[i]);
            int row = Math.round(y[i]);
            for (int v = Math.max(0, row - radius); v <= Math.min(height - 1, row + radius); v++) {
                for (int u = Math.max(0, column - radius); u <= Math.min(width - 1, column + radius); u++) {
                    float along = (u - x[i]) * dx[i] + (v - y[i]) * dy[i];
                    float aside = (v - y[i]) * dx[i] - (u - x[i]) * dy[i];
                    mask.marked[v * width + u] |= Math.abs(along) <= 2 && aside >= from && aside <= to;
                }
            }
        }
    }
}
