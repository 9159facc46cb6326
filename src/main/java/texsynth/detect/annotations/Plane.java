package texsynth.detect.annotations;

/** One value for each pixel of a plane, read on demand, so that a search costs only what it looks at. */
public final class Plane {
    /** Reads a pixel inside the plane. It is called from one thread. */
    public interface Reader {
        double at(int x, int y);
    }

    final int width;
    final int height;
    private final Reader reader;

    public Plane(int width, int height, Reader reader) {
        this.width = width;
        this.height = height;
        this.reader = reader;
    }

    /** NaN outside the plane. */
    double at(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height ? reader.at(x, y) : Double.NaN;
    }

    Rectangle bounds() {
        return new Rectangle(0, 0, width, height);
    }

    Plane transposed() {
        return new Plane(height, width, (x, y) -> reader.at(y, x));
    }

    Plane upsideDown() {
        return new Plane(width, height, (x, y) -> reader.at(x, height - 1 - y));
    }

    Plane crop(Rectangle part) {
        return new Plane(part.width(), part.height(), (x, y) -> reader.at(part.left + x, part.top + y));
    }

    /** The values at every {@code step}-th pixel of every {@code step}-th row of a rectangle, row by row. */
    double[] values(Rectangle part, int step) {
        double[] values = new double[samples(part.width(), step) * samples(part.height(), step)];
        int i = 0;
        for (int y = part.top; y < part.bottom; y += step) {
            for (int x = part.left; x < part.right; x += step) {
                values[i++] = at(x, y);
            }
        }
        return values;
    }

    /** How many of these pixels a walk in such steps visits. */
    static int samples(int length, int step) {
        return (length + step - 1) / step;
    }
}
