package texsynth.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.Fixtures.bits;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import texsynth.Fixtures;
import texsynth.host.options.Entry;
import texsynth.run.Cancelled;
import texsynth.run.Job;
import texsynth.run.Watcher;

/** What every command that invents pixels promises. */
class EveryMethodTest {
    static Stream<Arguments> methods() {
        return Entry.all().stream()
                .filter(entry -> entry.create() instanceof SynthesisCommand
                        || entry.create() instanceof SolidCommand
                        || entry.create() instanceof FillCommand
                        || entry.create() instanceof BorderCommand)
                .map(entry -> Arguments.of(entry.verb(), entry));
    }

    private static ImageCommand prepared(Entry entry, long seed, Job job) {
        ImageCommand command = (ImageCommand) entry.create();
        command.setImage(Fixtures.stack(24, 48, 40, 1, command instanceof StackSynthesisCommand ? 6 : 1, 1));
        if (command instanceof FillCommand) {
            // A seed picks among sources that are about as good, and in regular waves one is plainly the best.
            Random grain = new Random(3);
            ImagePlus noise = Fixtures.image("rgb", 96, 96);
            IntStream.range(0, 96 * 96).forEach(i -> noise.getProcessor().set(i, grain.nextInt()));
            command.setImage(noise);
            command.setRois(new Roi(20, 30, 50, 20));
        }
        Map<String, Object> values =
                Map.of("width", 60, "height", 52, "seed", seed, "sourcemap", true, "depth", 4, "frames", 4);
        entry.options().stream()
                .filter(option -> values.containsKey(option.key())
                                && !option.text(command).equals("0")
                        || option.key().equals("width"))
                .forEach(option -> option.set(command, values.get(option.key())));
        command.setJob(job);
        return command;
    }

    private static int[] pixels(Entry entry, long seed, int threads) {
        ImageCommand command = prepared(entry, seed, Job.unwatched().withThreads(threads));
        command.run();
        assertTrue(((ImagePlus) command.outputs().get("sources")).getRawStatistics().max > 5);
        return bits((ImagePlus) command.outputs().get("result"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("methods")
    void theSeedFixesThePixelsAndTheThreadsDoNot(String verb, Entry entry) {
        int[] first = pixels(entry, 1, 1);
        assertArrayEquals(first, pixels(entry, 1, 2));
        assertArrayEquals(first, pixels(entry, 1, 8));
        assertFalse(Arrays.equals(first, pixels(entry, 2, 2)), "another seed gives the same pixels");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("methods")
    void aRunThatIsStoppedHalfwayHasNoOutput(String verb, Entry entry) {
        AtomicBoolean halfway = new AtomicBoolean();
        ImageCommand command = prepared(entry, 1, Job.watchedBy(new Watcher() {
            @Override
            public void progress(double done) {
                halfway.compareAndSet(false, done > 0.25);
            }

            @Override
            public boolean isCancelled() {
                return halfway.get();
            }
        }));
        assertThrows(Cancelled.class, command::run);
        assertEquals(Map.of(), command.outputs());
    }
}
