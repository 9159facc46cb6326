package texsynth.command.options;

import texsynth.option.Labelled;

/** Which channels a selection marks. */
enum ChannelScope implements Labelled {
    ALL("every channel"),
    CURRENT("this channel");

    private final String meaning;

    ChannelScope(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
