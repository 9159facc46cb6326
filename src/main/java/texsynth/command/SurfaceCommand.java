package texsynth.command;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.DisplayColors;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.io.ImageFormat;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.io.mesh.MeshFiles;
import texsynth.ops.SurfaceSettings;
import texsynth.ops.SurfaceTexture;
import texsynth.ops.Surfaces;
import texsynth.option.OptionSpec;
import texsynth.option.SharedOptions;
import texsynth.option.SurfaceOptions;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.surface.Mesh;
import texsynth.surface.Shapes;
import texsynth.surface.Turntable;

/** Texture synthesis on a triangle mesh. */
@Plugin(
        type = Command.class,
        name = "surface",
        menuPath = BaseCommand.METHODS + "Surface Texture Synthesis...",
        description = "Grows the image's texture over a triangle mesh, shows it on a turntable, and can save "
                + "it as a colored PLY or OBJ file.",
        visible = false,
        headless = true)
public final class SurfaceCommand extends ImageCommand {
    private static final int VIEW_SIDE = 512;

    @Parameter(required = false, persist = false)
    File mesh = options.declare(OptionSpec.of("mesh", File.class, "Mesh file, sphere or torus", new File("sphere"))
            .help("An OBJ, PLY or STL file, or the word sphere or torus."));

    @Parameter(required = false, persist = false)
    int faces = options.declare(SurfaceOptions.FACES);

    @Parameter(required = false, persist = false)
    double shrink = options.declare(SurfaceOptions.SHRINK);

    @Parameter(required = false, persist = false)
    int levels = options.declare(SurfaceOptions.LEVELS);

    @Parameter(required = false, persist = false)
    int iterations = options.declare(SurfaceOptions.ITERATIONS);

    @Parameter(required = false, persist = false)
    double penalty = options.declare(SurfaceOptions.PENALTY);

    @Parameter(required = false, persist = false)
    boolean accelerate = options.declare(SurfaceOptions.ACCELERATE);

    @Parameter(required = false, persist = false)
    boolean balance = options.declare(SurfaceOptions.BALANCE);

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED);

    @Parameter(required = false, persist = false)
    int views = options.declare(OptionSpec.whole("views", "Turntable views", 24)
            .range(1, 360)
            .help("The number of views around the mesh."));

    @Parameter(required = false, persist = false)
    File saveAs = options.declare(OptionSpec.of("saveAs", File.class, "Save the mesh as (optional)", null)
            .help("A new .ply or .obj file for the colored mesh. On the command line, output does the same."));

    @Parameter(required = false, persist = false)
    boolean turntable = options.declare(OptionSpec.flag("turntable", "Save the turntable beside it", false)
            .help("Also writes the views, as NAME-turntable.tif."));

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    private boolean onlySaves;

    @Override
    public boolean takeOutput(Path file) {
        onlySaves = !ImageFormat.of(file).isPresent();
        if (onlySaves) {
            saveAs = file.toFile();
        }
        return onlySaves;
    }

    @Override
    void execute(Job job) {
        Path turntableFile = checkDestinations();
        Planes sample = Planes.current(image);
        SurfaceSettings settings = new SurfaceSettings()
                .faces(faces)
                .shrink(shrink)
                .levels(levels)
                .iterations(iterations)
                .penalty(penalty)
                .accelerate(accelerate)
                .balance(balance)
                .seed(seed)
                .sample(subject().sampleIn(sample));
        SurfaceTexture texture =
                Surfaces.synthesize(sample.channels(), surface(job.part(0, 0.05)), settings, job.part(0.05, 0.85));
        DisplayColors display = new DisplayColors(image);
        int[] colors = new int[texture.mesh().faceCount()];
        Arrays.setAll(colors, face -> display.rgb(channel -> texture.value(face, channel)));
        ImagePlus shown = onlySaves && !turntable
                ? null
                : render(new Turntable(texture.mesh(), colors, VIEW_SIDE), views, job.part(0.85, 1));
        if (turntableFile != null) {
            ImageFormat.TIFF.write(shown, turntableFile);
        }
        if (saveAs != null) {
            MeshFiles.write(
                    texture.mesh(),
                    colors,
                    "Colors invented by Texture Synthesis " + Version.NUMBER + ", seed " + seed,
                    saveAs.toPath());
        }
        result = shown;
    }

    /** Returns where the turntable is saved, or null. */
    private Path checkDestinations() {
        if (saveAs == null) {
            return null;
        }
        if (!MeshFiles.canWrite(saveAs.toPath())) {
            throw new Refusal("A mesh cannot be saved as " + saveAs, "End the name in .ply or .obj");
        }
        WholeFile.requireFree(saveAs.toPath(), false);
        return turntable ? WholeFile.requireFree(FileNames.beside(saveAs.toPath(), "-turntable.tif"), false) : null;
    }

    private Mesh surface(Job job) {
        switch (mesh.getPath().toLowerCase(Locale.ROOT)) {
            case "sphere":
                return Shapes.sphere();
            case "torus":
                return Shapes.torus();
            default:
                return MeshFiles.read(mesh.toPath(), job);
        }
    }

    private ImagePlus render(Turntable table, int views, Job job) {
        Memory.require(4.0 * VIEW_SIDE * VIEW_SIDE * views, "The turntable", "Ask for fewer views");
        ImageStack stack = new ImageStack(VIEW_SIDE, VIEW_SIDE, views);
        int[][] frames = new int[views][];
        job.forEach(views, view -> frames[view] = table.frame(view, views));
        for (int view = 0; view < views; view++) {
            stack.setPixels(frames[view], view + 1);
        }
        ImagePlus shown = new ImagePlus(Images.titleFor(image, "surface"), stack);
        shown.setDimensions(1, 1, views);
        return shown;
    }
}
