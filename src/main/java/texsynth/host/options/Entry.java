package texsynth.host.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import texsynth.command.BaseCommand;
import texsynth.command.CheckCommand;
import texsynth.command.ChoosyCommand;
import texsynth.command.CoherentCommand;
import texsynth.command.ConstrainedCommand;
import texsynth.command.DestripeCommand;
import texsynth.command.DestripeFolderCommand;
import texsynth.command.DetectCommand;
import texsynth.command.DirectNeighborCommand;
import texsynth.command.EfrosLeungCommand;
import texsynth.command.ExampleCommand;
import texsynth.command.ExtendCommand;
import texsynth.command.HybridCommand;
import texsynth.command.MorphologicalCommand;
import texsynth.command.Option;
import texsynth.command.QuiltingCommand;
import texsynth.command.RepairCommand;
import texsynth.command.RepairFolderCommand;
import texsynth.command.ReplayCommand;
import texsynth.command.SolidCommand;
import texsynth.command.SurfaceCommand;
import texsynth.command.SynthesizeCommand;
import texsynth.command.TemporalCommand;
import texsynth.command.TileableCommand;
import texsynth.command.VolumeCommand;
import texsynth.command.WeiLevoyCommand;

/** One command, under its verb and its menu label. */
public final class Entry {
    /** Every command, in the order of the menu. A test holds this list to plugins.config and SciJava's index. */
    private static final List<Class<? extends BaseCommand>> COMMANDS = Arrays.asList(
            DestripeCommand.class,
            RepairCommand.class,
            DetectCommand.class,
            CheckCommand.class,
            DestripeFolderCommand.class,
            RepairFolderCommand.class,
            SynthesizeCommand.class,
            SolidCommand.class,
            ExtendCommand.class,
            TileableCommand.class,
            ReplayCommand.class,
            ExampleCommand.class,
            WeiLevoyCommand.class,
            ConstrainedCommand.class,
            VolumeCommand.class,
            TemporalCommand.class,
            DirectNeighborCommand.class,
            MorphologicalCommand.class,
            HybridCommand.class,
            QuiltingCommand.class,
            ChoosyCommand.class,
            CoherentCommand.class,
            EfrosLeungCommand.class,
            SurfaceCommand.class);

    private final Class<? extends BaseCommand> type;
    private final Plugin plugin;

    private Entry(Class<? extends BaseCommand> type) {
        this.type = type;
        this.plugin = type.getAnnotation(Plugin.class);
    }

    public static List<Entry> all() {
        List<Entry> entries = new ArrayList<>();
        for (Class<? extends BaseCommand> type : COMMANDS) {
            entries.add(new Entry(type));
        }
        return entries;
    }

    public static Entry of(Class<? extends BaseCommand> type) {
        return new Entry(type);
    }

    public Class<? extends BaseCommand> type() {
        return type;
    }

    /** The command line's name for it; empty if it exists only in the menu. */
    public String verb() {
        return plugin.name();
    }

    public String menuPath() {
        return plugin.menuPath();
    }

    public String label() {
        return labelIn(menuPath());
    }

    /** A second place in the menu, under words that users search for: ImageJ's searches see only menu paths. */
    public Optional<String> aliasPath() {
        return Arrays.stream(plugin.attrs()).map(Attr::value).findFirst();
    }

    public boolean hasLabel(String label) {
        return label().equals(label)
                || aliasPath()
                        .map(Entry::labelIn)
                        .filter(alias -> alias.equals(label))
                        .isPresent();
    }

    static String labelIn(String menuPath) {
        return menuPath.substring(menuPath.lastIndexOf('>') + 1);
    }

    /** The label without its dots. */
    public String title() {
        return label().replace("...", "");
    }

    public String description() {
        return plugin.description();
    }

    public List<Option> options() {
        return Option.of(type);
    }

    public Optional<Option> option(String key) {
        return options().stream().filter(option -> option.key().equals(key)).findFirst();
    }

    /** A new instance, with every option at its default. */
    public BaseCommand create() {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
