package texsynth.host.cli;

import texsynth.command.BaseCommand;
import texsynth.command.Option;
import texsynth.host.options.Entry;
import texsynth.host.options.Help;
import texsynth.host.options.Lines;

/** The help for the terminal, written from the commands' declarations. */
final class Usage {
    static final String LAUNCH = "java -jar texsynth.jar";

    private Usage() {}

    static String overview() {
        StringBuilder text = new StringBuilder("Usage: " + LAUNCH + " VERB input=FILE output=FILE [key=value ...]\n\n");
        for (Entry entry : Entry.all()) {
            if (!entry.verb().isEmpty()) {
                text.append(String.format(
                        "  %-16s %s%n",
                        entry.verb(), Lines.wrap(entry.description(), 80, String.format("%n%19s", ""))));
            }
        }
        return text + "\nVERB --help lists a verb's options. Exit status: 0 done, 2 refused.\n";
    }

    static String text(Entry entry) {
        StringBuilder text = new StringBuilder();
        text.append("Usage: " + LAUNCH + " " + entry.verb() + " input=FILE output=FILE [key=value ...]\n\n");
        text.append(Lines.wrap(entry.description(), 100, "\n")).append("\n\nOptions, with their defaults:\n");
        BaseCommand defaults = entry.create();
        for (Option option : entry.options()) {
            text.append(row(option.key() + "=" + option.text(defaults), Help.describe(option)));
        }
        text.append("\nFiles:\n");
        FileArguments.HELP.forEach((usage, description) -> text.append(row(usage, description)));
        return text.toString();
    }

    private static String row(String usage, String description) {
        String indent = "\n" + String.format("%26s", "");
        return String.format("  %-23s %s%n", usage, Lines.wrap(description, 74, indent));
    }
}
