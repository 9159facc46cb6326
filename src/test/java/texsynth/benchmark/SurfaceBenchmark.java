package texsynth.benchmark;

import ij.ImagePlus;
import java.io.IOException;
import java.util.List;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.Fixtures;
import texsynth.Likeness;
import texsynth.bridge.Planes;
import texsynth.io.ImageFiles;
import texsynth.io.mesh.MeshFiles;
import texsynth.ops.Channels;
import texsynth.ops.SurfaceSettings;
import texsynth.ops.SurfaceTexture;
import texsynth.ops.Surfaces;
import texsynth.run.Job;
import texsynth.surface.Mesh;
import texsynth.surface.Shapes;

/** The paper's claims on surfaces: the sample's histogram, the acceleration, and a time that follows the faces. */
final class SurfaceBenchmark {
    private static final int FACES = SurfaceSettings.DEFAULT_FACES;
    private static final int FEW_FACES = 256;

    private SurfaceBenchmark() {}

    static void run(Bench bench) throws IOException {
        ImagePlus whole = ImageFiles.read(bench.data("textures/tissue-colour.png"));
        whole.setRoi(64, 64, 128, 128);
        Channels<FloatType> sample = Planes.current(whole.crop()).channels();
        Mesh sphere = Shapes.sphere();
        Bench.print("mesh\tfaces\tseconds\thistogram\thistogram, penalty off");
        for (String name : List.of("spot-genus0", "torus-genus1", "hand-boundary")) {
            compare(name, sample, MeshFiles.read(bench.data("meshes/" + name + ".obj"), Job.unwatched()));
        }
        double fast = compare("sphere", sample, sphere);
        SurfaceSettings paper = new SurfaceSettings().balance(false);
        double choosy = histogram(sample, Surfaces.synthesize(sample, sphere, paper));
        double greedy = histogram(sample, Surfaces.synthesize(sample, sphere, paper.penalty(1)));
        Bench.print("sphere, balance off\t\t\t%.3f\t%.3f", choosy, greedy);
        double larger = seconds(sample, sphere, new SurfaceSettings().faces(4 * FACES));
        Bench.print("four times the faces\t%.2f s\t%.2f times the time", larger, larger / fast);

        // Every face costs an exhaustive search the same. The estimate leaves out the coarser levels and the setup.
        SurfaceSettings exhaustive =
                new SurfaceSettings().accelerate(false).levels(1).iterations(1);
        double few = seconds(sample, sphere, exhaustive.faces(FEW_FACES));
        double more = seconds(sample, sphere, exhaustive.faces(4 * FEW_FACES));
        double slow = (more - few) / (3 * FEW_FACES) * FACES * SurfaceSettings.DEFAULT_ITERATIONS;
        Bench.print("without acceleration, estimated\t%.0f s\t%.0f times the time", slow, slow / fast);
    }

    /** Prints a mesh's row, and returns its seconds. */
    private static double compare(String name, Channels<FloatType> sample, Mesh mesh) {
        double greedy = histogram(sample, Surfaces.synthesize(sample, mesh, new SurfaceSettings().penalty(1)));
        long start = System.nanoTime();
        SurfaceTexture texture = Surfaces.synthesize(sample, mesh, new SurfaceSettings());
        double seconds = (System.nanoTime() - start) / 1e9;
        Bench.print(
                "%s\t%d\t%.2f\t%.3f\t%.3f",
                name, texture.mesh().faceCount(), seconds, histogram(sample, texture), greedy);
        return seconds;
    }

    private static double seconds(Channels<FloatType> sample, Mesh mesh, SurfaceSettings settings) {
        long start = System.nanoTime();
        Surfaces.synthesize(sample, mesh, settings);
        return (System.nanoTime() - start) / 1e9;
    }

    private static double histogram(Channels<FloatType> sample, SurfaceTexture texture) {
        double sum = 0;
        for (int c = 0; c < sample.count(); c++) {
            double[] values = new double[texture.mesh().faceCount()];
            for (int face = 0; face < values.length; face++) {
                values[face] = texture.value(face, c);
            }
            sum += Likeness.histogram(Fixtures.values(sample.channel(c)), values);
        }
        return sum / sample.count();
    }
}
