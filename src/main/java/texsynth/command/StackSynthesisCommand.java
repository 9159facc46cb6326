package texsynth.command;

import texsynth.bridge.Planes;
import texsynth.option.WeiLevoyOptions;
import texsynth.run.Refusal;

/** Wei-Levoy synthesis of a stack. One that has both slices and frames is a single four-dimensional texture. */
public abstract class StackSynthesisCommand extends WeiLevoyFamilyCommand {
    private static final int STACK_SIDE = 128;

    StackSynthesisCommand() {
        super(
                STACK_SIDE,
                WeiLevoyOptions.STACK_NEIGHBORHOOD,
                WeiLevoyOptions.STACK_BACKTRACKING,
                WeiLevoyOptions.STACK_PREFERENCE);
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
