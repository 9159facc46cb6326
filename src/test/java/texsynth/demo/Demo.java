package texsynth.demo;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import texsynth.Processes;
import texsynth.bridge.ExampleMicrograph;
import texsynth.bridge.ImageFormat;
import texsynth.command.ImageCommand;
import texsynth.command.RepairCommand;

/** Repairs a generated micrograph, writes a before-and-after picture, and opens ImageJ if there is a display. */
public final class Demo {
    private static final int GAP = 8;

    private Demo() {}

    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[0]).toAbsolutePath();
        ImagePlus scratched = ExampleMicrograph.scratched();
        ImageCommand repair = new RepairCommand();
        repair.setImage(scratched);
        repair.run();
        ImagePlus repaired = (ImagePlus) repair.outputs().get("result");

        int width = scratched.getWidth();
        ByteProcessor both = new ByteProcessor(2 * width + GAP, scratched.getHeight());
        both.invert();
        both.insert(scratched.getProcessor().convertToByte(true), 0, 0);
        both.insert(repaired.getProcessor().convertToByte(true), width + GAP, 0);
        Path picture = target.resolve("demo/before-after.png");
        ImageFormat.PNG.write(new ImagePlus("before and after", both), picture);
        System.out.println("Wrote " + picture);

        if (!GraphicsEnvironment.isHeadless()) {
            Path example = target.resolve("demo/scratched.tif");
            new FileSaver(scratched).saveAsTiff(example.toString());
            System.out.println("Opening ImageJ; the commands are under Plugins > Texture Synthesis.");
            new ProcessBuilder(Processes.JAVA, "-jar", "ij.jar", "-port0", picture.toString(), example.toString())
                    .directory(target.resolve("ImageJ").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(target.resolve("demo/imagej.log").toFile())
                    .start();
        }
        System.exit(0);
    }
}
