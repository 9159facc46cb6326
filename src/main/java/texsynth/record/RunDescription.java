package texsynth.record;

import ij.ImagePlus;

/** What was run, and what its input's record held. Make it before the input is changed. */
public final class RunDescription {
    final Total earlier;

    private final String version;
    private final String command;
    private final String settings;

    /** @param settings the options, as a macro would give them */
    public RunDescription(String version, String command, String settings, ImagePlus input) {
        earlier = new ImageRecord(input).total();
        this.version = version;
        this.command = command;
        this.settings = settings;
    }

    /** @param kind the key that says what kind of block this is */
    RecordBlock startBlock(String kind) {
        return new RecordBlock()
                .put(kind, ImageRecord.FORMAT)
                .put("version", version)
                .put("command", command)
                .put("settings", settings);
    }
}
