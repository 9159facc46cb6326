package texsynth.host.cli;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import texsynth.batch.BatchOptions;
import texsynth.host.options.Argument;
import texsynth.host.options.OptionParser;
import texsynth.io.ImageFiles;
import texsynth.io.file.FileNames;
import texsynth.run.Refusal;

/** The options that only the command line has, split from those that it shares with macros. */
final class FileArguments {
    static final Map<String, String> HELP = help();

    final List<Argument> shared = new ArrayList<>();
    /** The files that the command is given as images or ROIs, and so cannot name itself. */
    final Set<Path> opened = ConcurrentHashMap.newKeySet();

    Path input;
    Path output;
    Path mask;
    Path roi;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean overwrite;
    boolean skip;
    boolean subfolders;
    int series;

    /** @param takesMask whether the command has a mask, which may then be a folder here */
    FileArguments(List<Argument> arguments, boolean takesMask) {
        OptionParser.requireDistinct(arguments);
        for (Argument argument : arguments) {
            if (takesMask && argument.key.equals("mask")) {
                mask = argument.asPath();
            } else {
                take(argument);
            }
        }
    }

    private void take(Argument argument) {
        switch (argument.key) {
            case "input":
                input = argument.asPath();
                break;
            case "output":
                output = argument.asPath();
                break;
            case "roi":
                roi = argument.asPath();
                opened.add(roi);
                break;
            case "threads":
                threads = argument.asInt();
                break;
            case "overwrite":
                overwrite = argument.asBoolean();
                break;
            case "skip":
                skip = argument.asBoolean();
                break;
            case "subfolders":
                subfolders = argument.asBoolean();
                break;
            case "series":
                series = argument.asInt();
                break;
            default:
                shared.add(argument);
        }
    }

    /** Null for the input itself, in a second copy of which the defects would count as intact. */
    ImagePlus open(Argument image) {
        Path file = image.asPath();
        if (input != null && FileNames.isSame(input, file)) {
            return null;
        }
        opened.add(file);
        return ImageFiles.read(file);
    }

    void check() {
        for (Argument argument : shared) {
            if (argument.key.equals("saveas")) {
                throw new Refusal("saveas is for ImageJ", "On the command line, name the file with output");
            }
            if (argument.key.matches("planes|channels") && (roi != null || mask != null)) {
                throw new Refusal(
                        argument.key + " applies only to an image's own selection",
                        "Give the ROIs positions, or use a mask stack");
            }
        }
        if (input == null) {
            throw new Refusal("There is no input image", "Add input=FILE or input=FOLDER");
        }
        if (output == null) {
            throw new Refusal("There is no output", "Add output=FILE or output=FOLDER");
        }
        if (mask != null && roi != null) {
            throw new Refusal("Both mask and roi are given", "Give one of them");
        }
    }

    private static Map<String, String> help() {
        Map<String, String> help = new LinkedHashMap<>();
        help.put("input=PATH", "An image file, or a folder of them.");
        help.put("output=PATH", "A .tif or .png file, or a folder. Extra outputs lie beside it, as NAME-sources.tif.");
        help.put("roi=FILE", "A .roi file or RoiSet.zip, in place of a selection.");
        help.put("threads=N", "How many threads to use; all cores by default. The result is the same.");
        Stream.of(BatchOptions.OVERWRITE, BatchOptions.SKIP, BatchOptions.SUBFOLDERS, BatchOptions.SERIES)
                .forEach(spec -> help.put(spec.key() + "=" + spec.defaultValue(), spec.help()));
        return Collections.unmodifiableMap(help);
    }
}
