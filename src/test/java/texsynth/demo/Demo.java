package texsynth.demo;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import texsynth.Processes;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.bridge.example.ExamplePolish;
import texsynth.command.DestripeCommand;
import texsynth.command.ImageCommand;
import texsynth.command.RepairCommand;
import texsynth.io.ImageFormat;
import texsynth.run.Job;

/** Mends the generated examples, writes a before-and-after picture, and opens ImageJ if there is a display. */
public final class Demo {
    private static final int GAP = 8;

    private Demo() {}

    private static ImagePlus result(ImageCommand command, ImagePlus image) {
        command.setImage(image);
        command.setJob(Job.unwatched());
        command.run();
        return (ImagePlus) command.outputs().get("result");
    }

    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[0]).toAbsolutePath();
        ImagePlus scratched = ExampleMicrograph.scratched();
        ImagePlus polished = ExamplePolish.scratched();
        ImagePlus[] panels = {
            polished, result(new DestripeCommand(), polished), scratched, result(new RepairCommand(), scratched)
        };
        int step = scratched.getWidth() + GAP;
        ByteProcessor both = new ByteProcessor(2 * step - GAP, 2 * step - GAP);
        both.invert();
        for (int i = 0; i < panels.length; i++) {
            both.insert(panels[i].getProcessor().convertToByte(true), i % 2 * step, i / 2 * step);
        }
        Path picture = target.resolve("demo/before-after.png");
        ImageFormat.PNG.write(new ImagePlus("before and after", both), picture);
        System.out.println("Wrote " + picture);

        if (!GraphicsEnvironment.isHeadless()) {
            Path example = target.resolve("demo/scratched.tif");
            new FileSaver(scratched).saveAsTiff(example.toString());
            Path steel = target.resolve("demo/polished.tif");
            new FileSaver(polished).saveAsTiff(steel.toString());
            System.out.println("Opening ImageJ; the commands are under Plugins > Texture Synthesis.");
            new ProcessBuilder(
                            Processes.JAVA,
                            "-jar",
                            "ij.jar",
                            "-port0",
                            picture.toString(),
                            steel.toString(),
                            example.toString())
                    .directory(target.resolve("ImageJ").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(target.resolve("demo/imagej.log").toFile())
                    .start();
        }
        System.exit(0);
    }
}
