package texsynth.benchmark;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import texsynth.Processes;
import texsynth.io.ImageFormat;

/** A benchmark's folders: one that holds data/ and yardstick/, and one for its own files. */
record Bench(Path material, Path work) {
    Path data(String name) {
        return material.resolve("data").resolve(name);
    }

    Path file(String name) {
        return work.resolve(name);
    }

    Path save(String name, ImagePlus image) {
        ImageFormat.of(file(name)).orElseThrow().write(image, file(name));
        return file(name);
    }

    /** The median seconds of a verb as a whole process, reading and writing included. */
    double time(int runs, String verb, Path input, Path output, String... options) {
        Stream<String> files = Stream.of(verb, "input=" + input, "output=" + output, "overwrite");
        return Processes.seconds(
                runs,
                Processes.texsynth(Stream.concat(files, Stream.of(options)).toArray(String[]::new)));
    }

    /** The mean histogram, structure, seam and repeat scores. */
    String likeness(Path sample, Path result) {
        String table =
                Processes.output(List.of(material + "/yardstick/likeness", sample.toString(), result.toString()));
        return table.substring(table.lastIndexOf("mean\t") + 5).strip();
    }

    String yardstick(Object... arguments) {
        return script("yardstick", arguments);
    }

    /** What one of the scoring programs prints. */
    String script(String name, Object... arguments) {
        return Processes.output(Stream.concat(Stream.of(material + "/yardstick/" + name), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
