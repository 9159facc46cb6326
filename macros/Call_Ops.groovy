// Calls the ImgLib2 operations, here on an array that ImageJ shows too.
import ij.IJ;
import ij.ImagePlus;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;

ImagePlus result = IJ.createImage("repaired ramp", "32-bit ramp", 200, 100, 1);
result.getProcessor().noise(0.02);
result.getProcessor().setValue(Double.NaN);
result.getProcessor().fillOval(80, 30, 40, 40);

Channels<FloatType> image = Channels.of(ArrayImgs.floats((float[]) result.getProcessor().getPixels(), 200, 100));
Repairs.fill(image, Region.ofNaN(image), new RepairSettings().seed(7)).writeTo(image);
result.show();
