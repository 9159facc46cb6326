package texsynth.record;

/** What was run, as every block of a record starts by saying. */
public final class RunDescription {
    private final String version;
    private final String command;
    private final String settings;

    /** @param settings the options, as a macro would give them */
    public RunDescription(String version, String command, String settings) {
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
