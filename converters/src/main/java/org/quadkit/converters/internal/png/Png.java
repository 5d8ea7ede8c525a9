package org.quadkit.converters.internal.png;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import java.awt.image.IndexColorModel;
import java.util.Map;
import java.io.OutputStream;
import java.util.TreeMap;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG output through ImageIO, with exact palette indices and text chunks. */
public final class Png {
    private Png() {}

    /** A picture that shares {@code indices}; {@code transparent} is an index or -1. */
    public static BufferedImage indexed(int width, int height, byte[] indices, int[] rgb, int transparent) {
        var colors = new IndexColorModel(8, rgb.length, rgb, 0, false, transparent, DataBufferByte.TYPE_BYTE);
        var raster = Raster.createInterleavedRaster(
                new DataBufferByte(indices, width * height), width, height, width, 1, new int[] {0}, null);
        return new BufferedImage(colors, raster, false, null);
    }

    /** Leaves {@code out} open. */
    public static void write(BufferedImage image, Map<String, String> text, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            String format = metadata.getNativeMetadataFormatName();
            metadata.mergeTree(format, textTree(format, text));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode textTree(String format, Map<String, String> text) {
        var chunks = new IIOMetadataNode("tEXt");
        new TreeMap<>(text).forEach((keyword, value) -> {
            var chunk = new IIOMetadataNode("tEXtEntry");
            chunk.setAttribute("keyword", keyword);
            chunk.setAttribute("value", value);
            chunks.appendChild(chunk);
        });
        var root = new IIOMetadataNode(format);
        root.appendChild(chunks);
        return root;
    }
}
