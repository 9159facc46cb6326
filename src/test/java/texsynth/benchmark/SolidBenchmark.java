package texsynth.benchmark;

import java.nio.file.Path;
import java.util.List;

/** Solids of 128 x 128 x 128 voxels from single sections, in a 2 GB heap. */
final class SolidBenchmark {
    private SolidBenchmark() {}

    static void run(Bench bench) {
        Bench.print("section\tseconds\tcorrelation\tphase\toutline\tsolidity\tthe section's");
        for (String name : List.of(
                "micrographs/sem-superalloy-etched.tif",
                "textures/foam-bubbles-grey.png",
                "micrographs/metallography-steel.tif",
                "textures/plant-cells-grey.png",
                "textures/gravel-grey.png")) {
            Path section = bench.data(name);
            Path solid = bench.file(section.getFileName() + ".tif");
            double seconds = bench.time(1, "solid", section, solid, "-Xmx2g");
            String table = bench.script("solids", section, solid).strip();
            Bench.print("%s\t%.1f\t%s", name, seconds, table.substring(table.lastIndexOf('\n') + 1));
        }
    }
}
