package texsynth.surface.paint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.surface.Butterfly;
import texsynth.surface.Mesh;
import texsynth.synthesis.choosy.Sites;

class PaintTest {
    private static final Job JOB = Job.unwatched();

    private static Sample noise(int width, int height) {
        Raster raster = new Raster(new Shape(width, height), 2);
        Rng random = new Rng(1);
        for (int i = 0; i < raster.values.length; i++) {
            raster.values[i] = (float) random.nextGaussian();
        }
        return new Sample(raster, Mask.full(raster.shape));
    }

    /** All its vertices have valence three, so its faces cannot be two-colored. */
    private static Mesh tetrahedron() {
        return new Mesh(
                new double[] {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1},
                new int[] {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2});
    }

    @Test
    void onlyLargeSamplesAreShrunkToFitAndAtMostByHalf() {
        assertEquals(1, ScaledSample.shrinkToFit(noise(100, 100), 1 << 17));
        assertEquals(1.7, ScaledSample.shrinkToFit(noise(256, 256), 1 << 17));
        assertEquals(2, ScaledSample.shrinkToFit(noise(500, 500), 1 << 17));
        assertEquals(1, ScaledSample.shrinkToFit(noise(4000, 40), 1 << 17));
    }

    @Test
    void invertingTheLaplacianPyramidGivesTheSampleBack() {
        AnalysisPyramid analysis =
                new AnalysisPyramid(new ScaledSample(noise(61, 50), 1, Job.unwatched()), 3, new Rng(1), JOB);
        assertEquals(3, analysis.levels());
        Convolution convolution = new Convolution(analysis.grids.get(2), 2);
        List<FaceExamples> pyramid = analysis.pyramid(convolution, JOB);
        float[] values = pyramid.get(0).gaussian;
        for (int k = 1; k < 3; k++) {
            values = convolution.project(
                    pyramid.get(k - 1).grid, pyramid.get(k).grid, values, analysis.usable.get(k - 1), JOB);
            for (int i = 0; i < values.length; i++) {
                values[i] += pyramid.get(k).laplacian[i];
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (analysis.usable.get(2)[i / 2]) {
                assertEquals(pyramid.get(2).gaussian[i], values[i], 1e-5);
            }
        }
    }

    @Test
    void reduceAndProjectKeepARampInTheInterior() {
        List<MeshLevel> grids = TriangleGrids.levels(new Shape(40, 40), 2, JOB);
        MeshLevel fine = grids.get(1);
        float[] ramp = new float[fine.count()];
        boolean[] usable = new boolean[fine.count()];
        Arrays.fill(usable, true);
        for (int face = 0; face < ramp.length; face++) {
            ramp[face] = (float) (fine.centroids[3 * face] + 2 * fine.centroids[3 * face + 1]);
        }
        Convolution convolution = new Convolution(fine, 1);
        float[] back = convolution.project(grids.get(0), fine, convolution.reduce(fine, ramp, usable, JOB), null, JOB);
        double error = IntStream.range(0, ramp.length)
                .filter(face -> Math.hypot(fine.centroids[3 * face] - 20, fine.centroids[3 * face + 1] - 20) < 12)
                .mapToDouble(face -> Math.abs(back[face] - ramp[face]))
                .max()
                .orElseThrow();
        assertTrue(error < 0.4, "error " + error);
    }

    @Test
    void projectionKeepsBrightnessWhereFacesAreNotTwoColorable() {
        Mesh mesh = tetrahedron();
        MeshLevel coarse = MeshLevel.of(mesh);
        for (int k = 0; k < 4; k++) {
            mesh = Butterfly.subdivide(mesh, JOB);
            MeshLevel fine = coarse.refined(mesh);
            assertArrayEquals(MeshLevel.of(mesh).twins, fine.twins);
            float[] values = new float[coarse.count()];
            Arrays.fill(values, 7);
            for (float value : new Convolution(fine, 1).project(coarse, fine, values, null, JOB)) {
                assertEquals(7, value, 1e-4);
            }
            coarse = fine;
        }
    }

    @Test
    void theStencilHoldsTheThirtySixNearestFacesInEveryRotation() {
        MeshLevel grid = TriangleGrids.levels(new Shape(16, 16), 3, JOB).get(2);
        int half = grid.count() / 2;
        int center = IntStream.range(0, half)
                .filter(face -> Math.hypot(grid.centroids[3 * face] - 8, grid.centroids[3 * face + 1] - 8) < 1)
                .findFirst()
                .orElseThrow();
        int[] nearest = IntStream.range(0, half)
                .boxed()
                .sorted(Comparator.comparingDouble(face -> grid.squaredDistance(center, face)))
                .skip(1)
                .limit(36)
                .mapToInt(face -> face)
                .sorted()
                .toArray();
        int[] entries = new int[36];
        for (int rotation = 0; rotation < 3; rotation++) {
            new FaceStencil(2).walk(grid, 3 * center + rotation, entries);
            assertArrayEquals(
                    nearest,
                    Arrays.stream(entries).map(edge -> edge / 3).sorted().toArray());
        }
    }

    @Test
    void neighborsBeyondABoundaryAreWildCards() {
        MeshLevel pair =
                MeshLevel.of(new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, new int[] {0, 1, 2, 1, 3, 2}));
        FaceStencil stencil = new FaceStencil(2);
        int[] entries = new int[36];
        float[] vector = new float[36];
        stencil.walk(pair, 0, entries);
        stencil.read(entries, new float[] {0, 1}, 1, vector);
        assertArrayEquals(
                new int[] {1},
                IntStream.range(0, 36).filter(i -> !Float.isNaN(vector[i])).toArray());
    }

    @Test
    void childrenInheritTheirDetailInTheRotationOfTheMatch() {
        AnalysisPyramid analysis =
                new AnalysisPyramid(new ScaledSample(noise(32, 32), 1, Job.unwatched()), 2, new Rng(1), JOB);
        Convolution convolution = new Convolution(analysis.grids.get(1), 2);
        List<FaceExamples> pyramid = analysis.pyramid(convolution, JOB);
        FaceExamples coarse = pyramid.get(0);
        FaceExamples fine = pyramid.get(1);
        for (int rotation = 0; rotation < 3; rotation++) {
            FaceSites sites = FaceSites.random(coarse.grid, coarse, new Rng(1));
            int vector = coarse.count() / 4 * 3 + rotation;
            sites.commit(0, vector);
            FaceSites children = sites.refined(fine.grid, fine, convolution, JOB);
            int[] suggestions = new int[Sites.MOST_SUGGESTIONS];
            // The center child and its three siblings must all vouch for the same example.
            assertEquals(1, children.suggest(MeshLevel.CENTER, suggestions));
            assertEquals(3 * (coarse.edge(vector) / 3 * 4 + MeshLevel.CENTER) + rotation, fine.edge(suggestions[0]));
        }
    }
}
