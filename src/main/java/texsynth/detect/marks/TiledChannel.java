package texsynth.detect.marks;

import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** One channel of a plane, read a tile at a time as a trace gets there. For one thread. */
final class TiledChannel {
    private static final int BITS = 6;
    private static final int SIDE = 1 << BITS;

    final Shape shape;

    private final ImageView plane;
    private final int channel;
    private final PixelSet excluded;
    private final Job job;
    private final int columns;
    private final double[][] tiles;

    TiledChannel(ImageView plane, int channel, PixelSet excluded, Job job) {
        this.plane = plane;
        this.channel = channel;
        this.excluded = excluded;
        this.job = job;
        shape = plane.shape();
        Shape grid = shape.reducedBy(shape.onEachAxis(SIDE));
        columns = grid.size(0);
        tiles = new double[grid.count()][];
    }

    /** Bilinear; NaN outside the plane and on excluded pixels. */
    double at(double x, double y) {
        if (!(x >= 0 && y >= 0 && x <= shape.size(0) - 1 && y <= shape.size(1) - 1)) {
            return Double.NaN;
        }
        int left = (int) x;
        int top = (int) y;
        int right = x > left ? left + 1 : left;
        int bottom = y > top ? top + 1 : top;
        double upper = pixel(left, top) * (1 - x + left) + pixel(right, top) * (x - left);
        double lower = pixel(left, bottom) * (1 - x + left) + pixel(right, bottom) * (x - left);
        return upper + (y - top) * (lower - upper);
    }

    private double pixel(int x, int y) {
        int tile = (y >> BITS) * columns + (x >> BITS);
        if (tiles[tile] == null) {
            tiles[tile] = read(x & -SIDE, y & -SIDE);
        }
        return tiles[tile][(y & SIDE - 1) * SIDE + (x & SIDE - 1)];
    }

    private double[] read(int left, int top) {
        int width = Math.min(SIDE, shape.size(0) - left);
        Box box = new Box(shape, new int[] {left, top}, new Shape(width, Math.min(SIDE, shape.size(1) - top)));
        double[] values = plane.read(channel, box, job);
        boolean[] unread = excluded.crop(box).marked;
        double[] tile = new double[SIDE * SIDE];
        for (int i = 0; i < values.length; i++) {
            tile[i / width * SIDE + i % width] = unread[i] || !Double.isFinite(values[i]) ? Double.NaN : values[i];
        }
        return tile;
    }
}
