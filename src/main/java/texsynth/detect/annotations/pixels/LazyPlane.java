package texsynth.detect.annotations.pixels;

/** One value for each pixel of a plane, read on demand, so that a search costs only what it looks at. */
public final class LazyPlane {
    /** Reads a pixel inside the plane. It is called from one thread. */
    public interface Reader {
        double at(int x, int y);
    }

    public final int width;
    public final int height;
    private final Reader reader;

    public LazyPlane(int width, int height, Reader reader) {
        this.width = width;
        this.height = height;
        this.reader = reader;
    }

    /** NaN outside the plane. */
    public double at(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height ? reader.at(x, y) : Double.NaN;
    }

    public PixelRectangle bounds() {
        return new PixelRectangle(0, 0, width, height);
    }

    public LazyPlane transposed() {
        return new LazyPlane(height, width, (x, y) -> reader.at(y, x));
    }

    public LazyPlane upsideDown() {
        return new LazyPlane(width, height, (x, y) -> reader.at(x, height - 1 - y));
    }

    public LazyPlane crop(PixelRectangle part) {
        return new LazyPlane(part.width(), part.height(), (x, y) -> reader.at(part.left + x, part.top + y));
    }

    /** The values at every {@code step}-th pixel of every {@code step}-th row of a rectangle, row by row. */
    public double[] values(PixelRectangle part, int step) {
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
    public static int samples(int length, int step) {
        return (length + step - 1) / step;
    }
}
