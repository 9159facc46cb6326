package texsynth.host;

import java.util.StringJoiner;
import texsynth.command.BaseCommand;
import texsynth.command.Option;

/** A command's help, written from its declaration: as text for the terminal, and as HTML for its dialog. */
final class Help {
    static final String LAUNCH = "java -jar texsynth.jar";

    private Help() {}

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
            text.append(row(option.key() + "=" + option.text(defaults), describe(option)));
        }
        text.append("\nFiles:\n");
        FileArguments.HELP.forEach((usage, description) -> text.append(row(usage, description)));
        return text.toString();
    }

    static String html(Entry entry) {
        StringBuilder html = new StringBuilder("<html><body style='width: 460px'><h2>" + entry.title() + "</h2><p>");
        html.append(escaped(entry.description())).append("</p><dl>");
        for (Option option : entry.options()) {
            html.append("<dt><b>" + escaped(option.label()) + "</b> <code>" + option.key() + "</code></dt>");
            html.append("<dd>" + escaped(describe(option)) + "</dd>");
        }
        return html + "</dl><p>Press Esc to stop a running command.</p></body></html>";
    }

    static String describe(Option option) {
        StringJoiner choices = new StringJoiner(", ", " One of: ", ".").setEmptyValue("");
        for (String choice : option.choices()) {
            choices.add(option.explain(choice));
        }
        return option.description() + choices;
    }

    private static String row(String usage, String description) {
        String indent = "\n" + String.format("%26s", "");
        return String.format("  %-23s %s%n", usage, Lines.wrap(description, 74, indent));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
