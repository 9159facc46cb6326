package texsynth.surface.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.surface.Mesh;

/**
 * The two grids of section 3.8, the second a quarter turn from the first, as one flat mesh in pixel coordinates. At the
 * finest level a row is one pixel high. The grids overhang the image, so that it may have any size.
 */
final class TriangleGrids {
    private static final double SIDE_PER_ROW = 2 / Math.sqrt(3);

    private TriangleGrids() {}

    /** Coarsest first. */
    static List<MeshLevel> levels(Shape image, int count, Job job) {
        Mesh mesh = coarsest(image, 1 << count - 1);
        List<MeshLevel> levels = new ArrayList<>();
        levels.add(MeshLevel.of(mesh));
        while (levels.size() < count) {
            job.checkCancelled();
            MeshLevel last = levels.get(levels.size() - 1);
            mesh = quartered(mesh, last.twins);
            levels.add(last.refined(mesh));
        }
        return levels;
    }

    /** The number of faces at the finest level. */
    static double faceCount(Shape image, int levels) {
        int step = 1 << levels - 1;
        double faces = 0;
        for (int axis = 0; axis < 2; axis++) {
            faces += 2.0 * columns(image.size(axis), step) * rows(image.size(1 - axis), step);
        }
        return faces * step * step;
    }

    private static int rows(int pixels, int step) {
        return (pixels + step - 1) / step;
    }

    private static int columns(int pixels, int step) {
        return (int) Math.ceil(pixels / (SIDE_PER_ROW * step) + 0.5);
    }

    private static Mesh coarsest(Shape image, int step) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder();
        int vertex = 0;
        for (int axis = 0; axis < 2; axis++) {
            int columns = columns(image.size(axis), step);
            int rows = rows(image.size(1 - axis), step);
            for (int row = 0; row <= rows; row++) {
                for (int column = 0; column <= columns; column++, vertex++) {
                    double along = (column - row % 2 / 2.0) * SIDE_PER_ROW * step - 0.5;
                    double across = (double) row * step - 0.5;
                    coordinates.add(axis == 0 ? along : image.size(0) - 1 - across);
                    coordinates.add(axis == 0 ? across : along).add(0);
                    if (row < rows && column < columns) {
                        int below = vertex + columns + 1;
                        corners.add(vertex)
                                .add(row % 2 == 0 ? below + 1 : vertex + 1)
                                .add(below);
                        corners.add(vertex + 1).add(below + 1).add(row % 2 == 0 ? vertex : below);
                    }
                }
            }
        }
        return new Mesh(coordinates.build().toArray(), corners.build().toArray());
    }

    /** Splits at the edges' middles. Butterfly subdivision does the same inside, but would bend the ragged border. */
    private static Mesh quartered(Mesh mesh, int[] twins) {
        int[] middles = new int[twins.length];
        int vertices = mesh.vertexCount();
        for (int edge = 0; edge < twins.length; edge++) {
            middles[edge] = twins[edge] >= 0 && twins[edge] < edge ? middles[twins[edge]] : vertices++;
        }
        double[] at = Arrays.copyOf(mesh.coordinates, 3 * vertices);
        int[] corners = new int[4 * twins.length];
        for (int edge = 0; edge < twins.length; edge++) {
            int from = mesh.corners[edge];
            int to = mesh.corners[MeshLevel.turned(edge, 1)];
            for (int axis = 0; axis < 2; axis++) {
                at[3 * middles[edge] + axis] = (at[3 * from + axis] + at[3 * to + axis]) / 2;
            }
            int first = edge / 3 * 12;
            int k = edge % 3;
            int next = (k + 1) % 3;
            corners[first + 3 * k + k] = from;
            corners[first + 3 * k + next] = middles[edge];
            corners[first + 3 * next + k] = middles[edge];
            corners[first + 3 * MeshLevel.CENTER + (k + 2) % 3] = middles[edge];
        }
        return new Mesh(at, corners);
    }
}
