package texsynth.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import texsynth.detect.marks.MarkFitter;
import texsynth.detect.scratches.ScratchFitter;

/** Runs one benchmark by name; see docs/benchmarks.md. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        if (args[0].equals("loops")) {
            org.openjdk.jmh.Main.main(new String[] {DistanceLoops.class.getSimpleName()});
            return;
        }
        Bench bench = new Bench(Path.of(args[1]), Files.createDirectories(Path.of("target/benchmark", args[0])));
        switch (args[0]) {
            case "wei-levoy" -> WeiLevoyBenchmark.run(bench);
            case "destripe" -> DestripeBenchmark.run(bench);
            case "repair" -> RepairBenchmark.run(bench);
            case "fills" -> FillsBenchmark.run(bench);
            case "marks" -> MarksBenchmark.run(bench);
            case "fit-marks" -> MarkFitter.run(bench.data("pool"), MarkFitter.WEIGHTS);
            case "volumes" -> VolumeBenchmark.run(bench);
            case "scaling" -> ScalingBenchmark.run(bench);
            case "stacks" -> StackBenchmark.run(bench);
            case "large-stack" -> StackBenchmark.large(bench);
            case "synthesize" -> SynthesisBenchmark.againstGmic(bench);
            case "solid" -> SolidBenchmark.run(bench);
            case "methods" -> SynthesisBenchmark.methods(bench);
            case "method-scaling" -> SynthesisBenchmark.scaling(bench);
            case "direct-neighbor" -> DirectNeighborBenchmark.run(bench);
            case "morphological" -> MorphologicalBenchmark.run(bench);
            case "choosy" -> ChoosyBenchmark.run(bench);
            case "hybrid" -> HybridBenchmark.run(bench);
            case "spots-and-gaps" -> SpotsAndGapsBenchmark.run(bench);
            case "surface" -> SurfaceBenchmark.run(bench);
            case "detect" -> ScratchBenchmark.run(bench);
            case "fit-scratches" -> ScratchFitter.run(bench.material().resolve("data"));
            case "trust" -> TrustBenchmark.trust(bench);
            default -> throw new IllegalArgumentException("No benchmark " + args[0]);
        }
        // ImageJ's filters leave threads behind.
        System.exit(0);
    }
}
