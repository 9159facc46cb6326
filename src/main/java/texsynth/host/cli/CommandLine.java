package texsynth.host.cli;

import java.io.Console;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import texsynth.batch.FileOutcome;
import texsynth.batch.FileTask;
import texsynth.batch.FolderTask;
import texsynth.command.DefectCommand;
import texsynth.command.ImageCommand;
import texsynth.command.Version;
import texsynth.host.options.Argument;
import texsynth.host.options.Entry;
import texsynth.host.options.OptionParser;
import texsynth.io.Csv;
import texsynth.io.RoiFiles;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Runs a command on files, with no display: {@code VERB input=FILE output=FILE [key=value ...]}. */
public final class CommandLine {
    public static final int DONE = 0;
    public static final int REFUSED = 2;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean isTerminal;

    public CommandLine(PrintStream out, PrintStream err, boolean isTerminal) {
        this.out = out;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    public static void main(String[] words) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(System.out, System.err, hasTerminal()).run(words));
    }

    /** From JDK 22 on, there can be a console without a terminal. */
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    /** Returns the exit status. */
    public int run(String... words) {
        try {
            if (words.length == 0) {
                throw new Refusal("No verb is given", "Run with --help to list them");
            }
            if (words[0].equals("--version")) {
                out.println("Texture Synthesis " + Version.NUMBER);
                return DONE;
            }
            if (isHelp(words[0]) || words[0].equals("help")) {
                out.print(words.length > 1 ? Usage.text(entryFor(words[1])) : Usage.overview());
                return DONE;
            }
            Entry entry = entryFor(words[0]);
            List<Argument> arguments = new ArrayList<>();
            for (String word : Arrays.asList(words).subList(1, words.length)) {
                if (isHelp(word)) {
                    out.print(Usage.text(entry));
                    return DONE;
                }
                arguments.add(Argument.of(word));
            }
            return run(entry, arguments);
        } catch (Refusal refusal) {
            err.println(refusal.getMessage());
        } catch (OutOfMemoryError e) {
            err.println(Memory.exhausted().getMessage());
        }
        return REFUSED;
    }

    private static boolean isHelp(String word) {
        return word.equals("--help") || word.equals("-h");
    }

    private static Entry entryFor(String verb) {
        StringJoiner verbs = new StringJoiner(", ");
        for (Entry entry : Entry.all()) {
            if (!entry.verb().isEmpty()) {
                if (entry.verb().equals(verb)) {
                    return entry;
                }
                verbs.add(entry.verb());
            }
        }
        throw new Refusal("There is no verb '" + verb + "'", "Use one of: " + verbs);
    }

    private int run(Entry entry, List<Argument> arguments) {
        FileArguments files = new FileArguments(arguments, DefectCommand.class.isAssignableFrom(entry.type()));
        OptionParser parser = new OptionParser(entry, files::open);
        Supplier<ImageCommand> commands = () -> {
            ImageCommand command = (ImageCommand) parser.parse(files.shared);
            command.setRois(files.roi == null ? null : RoiFiles.read(files.roi));
            return command;
        };
        ImageCommand first = commands.get();
        files.check();
        try (TerminalWatcher watcher = new TerminalWatcher(err, isTerminal)) {
            Job job = Job.watchedBy(watcher).withThreads(files.threads);
            if (Files.isDirectory(files.input)) {
                List<FileOutcome> outcomes = new FolderTask(files.input, files.output)
                        .masks(files.mask)
                        .alsoReading(files.opened)
                        .subfolders(files.subfolders)
                        .series(files.series)
                        .overwrite(files.overwrite)
                        .skipFinished(files.skip)
                        .run(commands, job);
                watcher.printNotes();
                out.print(Csv.format(FileOutcome.table(outcomes)));
                return report(outcomes);
            }
            FileTask task = Files.isDirectory(files.output)
                    ? FileTask.intoFolder(files.input, files.output, false)
                    : new FileTask(files.input, files.output);
            task.mask(FolderTask.maskFor(files.input, files.mask))
                    .alsoReading(files.opened)
                    .series(files.series)
                    .overwrite(files.overwrite)
                    .run(first, job);
            watcher.printNotes();
            return DONE;
        }
    }

    private int report(List<FileOutcome> outcomes) {
        int status = DONE;
        for (FileOutcome outcome : outcomes) {
            String name = outcome.name();
            if (outcome.refusal().isPresent()) {
                err.println(outcome.refusal().get().about(name).getMessage());
                status = REFUSED;
            } else {
                // A reader's notes name their file already.
                String own = outcome.input().getFileName() + ": ";
                for (String note : outcome.notes()) {
                    err.println("Note: " + name + ": " + (note.startsWith(own) ? note.substring(own.length()) : note));
                }
            }
        }
        return status;
    }
}
