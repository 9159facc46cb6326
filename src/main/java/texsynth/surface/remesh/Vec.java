package texsynth.surface.remesh;

/** An immutable point or direction in space. */
final class Vec {
    static final Vec ZERO = new Vec(0, 0, 0);

    final double x;
    final double y;
    final double z;

    Vec(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    static Vec at(double[] coordinates, int index) {
        return new Vec(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    /** A triangle's normal, as long as twice its area. */
    static Vec normal(Vec a, Vec b, Vec c) {
        return b.minus(a).cross(c.minus(a));
    }

    /** From 0 for a triangle without area to 1 for an equilateral one. */
    static double quality(Vec a, Vec b, Vec c) {
        double squares = a.squaredDistance(b) + b.squaredDistance(c) + c.squaredDistance(a);
        return squares == 0 ? 0 : Math.sqrt(12) * normal(a, b, c).length() / squares;
    }

    Vec plus(Vec o) {
        return new Vec(x + o.x, y + o.y, z + o.z);
    }

    Vec minus(Vec o) {
        return new Vec(x - o.x, y - o.y, z - o.z);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    Vec cross(Vec o) {
        return new Vec(y * o.z - z * o.y, z * o.x - x * o.z, x * o.y - y * o.x);
    }

    double dot(Vec o) {
        return x * o.x + y * o.y + z * o.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double squaredDistance(Vec o) {
        return (x - o.x) * (x - o.x) + (y - o.y) * (y - o.y) + (z - o.z) * (z - o.z);
    }

    /** Zero stays zero. */
    Vec unit() {
        double length = length();
        return times(length == 0 ? 0 : 1 / length);
    }
}
