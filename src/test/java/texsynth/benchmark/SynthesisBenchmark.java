package texsynth.benchmark;

import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.Processes;
import texsynth.host.cli.CommandLine;
import texsynth.io.ImageFiles;

/** Every method on every texture, and Synthesize Texture beside G'MIC. */
final class SynthesisBenchmark {
    private static final List<String> METHODS = List.of(
            "synthesize",
            "wei-levoy",
            "direct-neighbor",
            "morphological",
            "hybrid",
            "quilting",
            "choosy",
            "coherent",
            "efros-leung");

    private SynthesisBenchmark() {}

    static void againstGmic(Bench bench) throws IOException {
        folder(bench, "synthesize", 3);
        Path made = Files.createDirectories(bench.file("gmic"));
        double seconds = 0;
        for (File sample : bench.data("textures").toFile().listFiles()) {
            String output = made.resolve(sample.getName()).toString();
            seconds += Processes.seconds(
                    1,
                    List.of(
                            "gmic",
                            sample.toString(),
                            "syntexturize_matchpatch",
                            "512,512",
                            "c",
                            "0,255",
                            "round",
                            "o",
                            output));
        }
        Bench.print("gmic\t%.1f s\t%s", seconds, bench.likeness(bench.data("textures"), made));
    }

    static void methods(Bench bench) {
        METHODS.forEach(verb -> folder(bench, verb, 1));
    }

    /** Times in this process, after a first run, so that Java's start does not flatter the ratio. */
    static void scaling(Bench bench) {
        ImagePlus sample = ImageFiles.read(bench.data("textures/gravel-grey.png"));
        sample.setRoi(0, 0, 96, 96);
        Path input = bench.save("sample.tif", sample.crop());
        for (String verb : METHODS) {
            double[] seconds = IntStream.of(256, 192, 768)
                    .mapToDouble(side -> {
                        long start = System.nanoTime();
                        new CommandLine(System.out, System.err, false)
                                .run(
                                        verb,
                                        "input=" + input,
                                        "output=" + bench.file("out.tif"),
                                        "width=" + side,
                                        "height=" + side,
                                        "overwrite");
                        return (System.nanoTime() - start) / 1e9;
                    })
                    .toArray();
            Bench.print("%s\t%.2f s\t%.2f s\t%.1f times", verb, seconds[1], seconds[2], seconds[2] / seconds[1]);
        }
    }

    private static void folder(Bench bench, String verb, int runs) {
        double seconds = bench.time(runs, verb, bench.data("textures"), bench.file(verb));
        Bench.print("%s\t%.1f s\t%s", verb, seconds, bench.likeness(bench.data("textures"), bench.file(verb)));
    }
}
