package texsynth.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Collections;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Images;
import texsynth.bridge.output.MaskImage;
import texsynth.bridge.output.SavedSourceMap;
import texsynth.command.options.OutputOptions;
import texsynth.command.steps.ReplayRun;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
import texsynth.record.Checksum;
import texsynth.record.FillRecord;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Apply Source Map. */
@Plugin(
        type = Command.class,
        name = "replay",
        menuPath = BaseCommand.MENU + "Apply Source Map...",
        description = "Makes the copies that a saved source map names, from this image: another channel, stain or "
                + "labeling of the one that the map was made from.",
        visible = false,
        headless = true)
public final class ReplayCommand extends ImageCommand {
    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus map = options.declare(OptionSpec.of("map", ImagePlus.class, "Source map", null)
            .style(Style.FIRST, Style.SUGGESTED)
            .help("The map that a synthesis or a fill made with sourcemap=true."));

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus donor = options.declare(OptionSpec.of("donor", ImagePlus.class, "Donor (if the fill had one)", null)
            .help("For a fill that took its texture from another image: the counterpart of that image, to copy from."));

    @Parameter(required = false, persist = false)
    boolean maskOutput = options.declare(OutputOptions.MASK_OUTPUT);

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus invented;

    /** Offers the source map that was opened last. */
    @Override
    public void suggestOptions() {
        for (int n = 1; n <= WindowManager.getImageCount(); n++) {
            ImagePlus open = WindowManager.getImage(n);
            map = open != null && open != image && SavedSourceMap.isOne(open) ? open : map;
        }
    }

    @Override
    void execute(Job job) {
        if (map == null) {
            throw new Refusal(
                    "No source map is given",
                    "Run this on the image to copy from, and give as map the image that sourcemap=true made");
        }
        ReplayRun run = new ReplayRun(image, map, donor);
        ImagePlus made = run.copy(job);
        made.setTitle(Images.titleFor(image, "replayed"));
        if (run.isFill()) {
            FillRecord record = new FillRecord(description(), "copying the pixels that a source map names");
            record.identify(Checksum.of(image, job));
            record.add(made, new Defects(made, p -> Collections.nCopies(made.getNChannels(), run.madeIn(p))), job);
            record.attachTo(made);
            record.showFillIn(made, image);
            filledShare = record.share();
        }
        invented = maskOutput ? MaskImage.of(made, "invented", run::madeIn) : null;
        result = made;
    }
}
