package texsynth.demo;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.command.ImageCommand;
import texsynth.command.StackSynthesisCommand;
import texsynth.command.SynthesisCommand;
import texsynth.host.options.Entry;
import texsynth.run.Job;

/** Draws the manual's picture of every method on the same generated samples. */
public final class Gallery {
    private static final int SAMPLE = 144;
    private static final int SIDE = 216;
    private static final int GAP = 6;
    private static final int CAPTION = 130;

    private Gallery() {}

    public static void main(String[] args) throws IOException {
        ImagePlus cells = ExampleMicrograph.intact();
        cells.setRoi(100, 100, SAMPLE, SAMPLE);
        List<ImagePlus> samples =
                List.of(new ImagePlus("", cells.crop().getProcessor().convertToByte(true)), pebbles(), weave());
        List<Entry> methods = Entry.all().stream()
                .filter(entry -> entry.create() instanceof SynthesisCommand
                        && !(entry.create() instanceof StackSynthesisCommand))
                .toList();
        BufferedImage sheet = new BufferedImage(
                CAPTION + samples.size() * (SIDE + GAP),
                SAMPLE + GAP + methods.size() * (SIDE + GAP),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = pen(sheet, Color.WHITE);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        pen.drawString("sample", GAP, SAMPLE / 2);
        for (int column = 0; column < samples.size(); column++) {
            int x = CAPTION + column * (SIDE + GAP);
            pen.drawImage(samples.get(column).getBufferedImage(), x, 0, null);
            for (int row = 0; row < methods.size(); row++) {
                int y = SAMPLE + GAP + row * (SIDE + GAP);
                pen.drawImage(synthesize(methods.get(row), samples.get(column)).getBufferedImage(), x, y, null);
                pen.drawString(column == 0 ? methods.get(row).verb() : "", GAP, y + SIDE / 2);
            }
        }
        ImageIO.write(sheet, "jpg", new File(args[0]));
    }

    private static ImagePlus synthesize(Entry method, ImagePlus sample) {
        ImageCommand command = (ImageCommand) method.create();
        command.setImage(sample);
        command.setJob(Job.unwatched());
        method.options().stream()
                .filter(option -> option.key().matches("width|height"))
                .forEach(option -> option.set(command, SIDE));
        command.run();
        return (ImagePlus) command.outputs().get("result");
    }

    private static ImagePlus pebbles() {
        BufferedImage image = new BufferedImage(SAMPLE, SAMPLE, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = pen(image, new Color(40, 32, 28));
        Random random = new Random(3);
        List<float[]> placed = new ArrayList<>();
        for (int attempt = 0; attempt < 4000; attempt++) {
            float[] disc = {random.nextFloat(-8, SAMPLE + 8), random.nextFloat(-8, SAMPLE + 8), random.nextFloat(5, 11)
            };
            if (placed.stream()
                    .allMatch(other -> Math.hypot(disc[0] - other[0], disc[1] - other[1]) > disc[2] + other[2])) {
                placed.add(disc);
                Color color = Color.getHSBColor(random.nextFloat(0.02f, 0.16f), random.nextFloat(0.2f, 0.7f), 0.95f);
                pen.setPaint(new RadialGradientPaint(
                        disc[0] - 2, disc[1] - 2, 1.3f * disc[2], new float[] {0, 1}, new Color[] {
                            color, color.darker().darker()
                        }));
                pen.fill(new java.awt.geom.Ellipse2D.Float(
                        disc[0] - disc[2], disc[1] - disc[2], 2 * disc[2], 2 * disc[2]));
            }
        }
        return new ImagePlus("", new ColorProcessor(image));
    }

    private static ImagePlus weave() {
        ColorProcessor image = new ColorProcessor(SAMPLE, SAMPLE);
        Random random = new Random(4);
        for (int i = 0; i < SAMPLE * SAMPLE; i++) {
            double u = (i % SAMPLE + 1.5 * Math.sin(i / SAMPLE / 17.0)) / 9;
            double v = (i / SAMPLE + 1.5 * Math.sin(i % SAMPLE / 21.0)) / 9;
            boolean warp = (int) (Math.floor(u) + Math.floor(v)) % 2 == 0;
            double shade = Math.sqrt(Math.abs(Math.sin(Math.PI * (warp ? u : v)))) * (0.75 + 0.2 * random.nextDouble());
            image.set(i, Color.HSBtoRGB(warp ? 0.58f : 0.12f, 0.45f, (float) shade));
        }
        return new ImagePlus("", image);
    }

    private static Graphics2D pen(BufferedImage image, Color background) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(background);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        return pen;
    }
}
