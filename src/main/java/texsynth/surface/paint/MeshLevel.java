package texsynth.surface.paint;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;
import texsynth.surface.Topology;

/** One level of a pyramid of triangles, flat or curved: where its faces lie, and which of them touch. */
final class MeshLevel {
    /** The child in the middle of a face. Children 0 to 2 lie at its corners of the same number. */
    static final int CENTER = 3;

    /** For each half-edge, the one that runs against it; -1 on a boundary. */
    final int[] twins;

    final double[] centroids;

    /** In units of the mean spacing, so that they neither overflow nor vanish. */
    final float[] areas;

    /** The mean distance between the centroids of adjacent faces. */
    final double spacing;

    /** The greatest such distance, over the mean. */
    final double unevenness;

    private final boolean[] white;

    private MeshLevel(Mesh mesh, int[] twins, boolean[] white) {
        this.twins = twins;
        this.white = white;
        centroids = new double[mesh.corners.length];
        for (int corner = 0; corner < mesh.corners.length; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centroids[corner / 3 * 3 + axis] += mesh.coordinates[3 * mesh.corners[corner] + axis] / 3;
            }
        }
        DoubleSummaryStatistics distances = IntStream.range(0, twins.length)
                .filter(edge -> twins[edge] > edge)
                .mapToDouble(edge -> Math.sqrt(squaredDistance(edge / 3, twins[edge] / 3)))
                .summaryStatistics();
        spacing = distances.getAverage() > 0 ? distances.getAverage() : 1;
        unevenness = Math.max(1, distances.getMax() / spacing);
        areas = new float[white.length];
        for (int face = 0; face < areas.length; face++) {
            areas[face] = (float) area(mesh, face);
        }
    }

    static MeshLevel of(Mesh mesh) {
        int[] twins = new int[mesh.corners.length];
        Arrays.setAll(twins, new Topology(mesh)::twin);
        return new MeshLevel(mesh, twins, twoColored(twins));
    }

    /** The next finer level, whose mesh numbers the children as {@link Butterfly} does. */
    MeshLevel refined(Mesh finer) {
        int[] finerTwins = new int[4 * twins.length];
        boolean[] finerWhite = new boolean[4 * count()];
        for (int edge = 0; edge < twins.length; edge++) {
            int twin = twins[edge];
            finerTwins[firstHalf(edge)] = twin < 0 ? -1 : secondHalf(twin);
            finerTwins[secondHalf(edge)] = twin < 0 ? -1 : firstHalf(twin);
            int face = edge / 3;
            int outer = 3 * (4 * face + edge % 3) + (edge + 1) % 3;
            int inner = 3 * (4 * face + CENTER) + (edge + 1) % 3;
            finerTwins[outer] = inner;
            finerTwins[inner] = outer;
            finerWhite[outer / 3] = !white[face];
            finerWhite[inner / 3] = white[face];
        }
        return new MeshLevel(finer, finerTwins, finerWhite);
    }

    int count() {
        return white.length;
    }

    /** The half-edge of the same face that lies some steps, none or more, further round. */
    static int turned(int edge, int steps) {
        return edge - edge % 3 + (edge + steps) % 3;
    }

    double squaredDistance(int face, int other) {
        double x = centroids[3 * face] - centroids[3 * other];
        double y = centroids[3 * face + 1] - centroids[3 * other + 1];
        double z = centroids[3 * face + 2] - centroids[3 * other + 2];
        return x * x + y * y + z * z;
    }

    /**
     * How much of its parent's value each face of the next finer level gets in upsampling: all if it is white, none if
     * black. Odd vertices force neighbors of one color, and the children of those all get half.
     */
    float[] inheritance() {
        float[] shares = new float[4 * count()];
        for (int face = 0; face < count(); face++) {
            boolean clashes = false;
            for (int edge = 3 * face; edge < 3 * face + 3; edge++) {
                clashes |= twins[edge] >= 0 && white[twins[edge] / 3] == white[face];
            }
            for (int child = 0; child < 4; child++) {
                boolean isWhite = white[face] == (child == CENTER);
                shares[4 * face + child] = clashes ? 0.5f : isWhite ? 1 : 0;
            }
        }
        return shares;
    }

    private static int firstHalf(int edge) {
        return 3 * (edge / 3 * 4 + edge % 3) + edge % 3;
    }

    private static int secondHalf(int edge) {
        return 3 * (edge / 3 * 4 + (edge + 1) % 3) + edge % 3;
    }

    private static boolean[] twoColored(int[] twins) {
        boolean[] white = new boolean[twins.length / 3];
        boolean[] seen = new boolean[white.length];
        int[] queue = new int[white.length];
        for (int start = 0, head = 0, tail = 0; start < white.length; start++) {
            if (!seen[start]) {
                seen[start] = true;
                queue[tail++] = start;
            }
            while (head < tail) {
                int face = queue[head++];
                for (int edge = 3 * face; edge < 3 * face + 3; edge++) {
                    int other = twins[edge] / 3;
                    if (twins[edge] >= 0 && !seen[other]) {
                        seen[other] = true;
                        white[other] = !white[face];
                        queue[tail++] = other;
                    }
                }
            }
        }
        return white;
    }

    private double area(Mesh mesh, int face) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            double cross = side(mesh, face, 1, axis) * side(mesh, face, 2, next)
                    - side(mesh, face, 1, next) * side(mesh, face, 2, axis);
            sum += cross * cross;
        }
        return Math.sqrt(sum) / 2;
    }

    private double side(Mesh mesh, int face, int corner, int axis) {
        double[] at = mesh.coordinates;
        return (at[3 * mesh.corners[3 * face + corner] + axis] - at[3 * mesh.corners[3 * face] + axis]) / spacing;
    }
}
