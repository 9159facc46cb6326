package texsynth.command;

import texsynth.bridge.Planes;
import texsynth.ops.WeiLevoySettings;
import texsynth.run.Refusal;

/** Wei-Levoy synthesis of a stack. One that has both slices and frames is a single four-dimensional texture. */
public abstract class StackSynthesisCommand extends WeiLevoyFamilyCommand {
    StackSynthesisCommand() {
        width = 128;
        height = 128;
        preference = WeiLevoySettings.STACK_PREFERENCE;
        backtracking = WeiLevoySettings.STACK_BACKTRACKING;
        neighborhood = WeiLevoySettings.STACK_NEIGHBORHOOD;
    }

    @Override
    public final void checkInputs() {
        super.checkInputs();
        if (Planes.all(image).count() == 1) {
            throw new Refusal(
                    "This command needs a stack, and the image is one plane of " + image.getWidth() + " x "
                            + image.getHeight() + " pixels",
                    "Use Wei-Levoy Synthesis (wei-levoy) for single images");
        }
    }
}
