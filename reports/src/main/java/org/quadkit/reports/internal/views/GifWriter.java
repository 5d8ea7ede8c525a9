package org.quadkit.reports.internal.views;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.quadkit.viewer.Frame;

/** Writes a looping GIF, a frame at a time and each in exactly its own colours. It leaves the stream open. */
final class GifWriter implements Closeable {
    private static final int COLORS = 256;
    private static final String METADATA = "javax_imageio_gif_image_1.0";
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private boolean started;

    GifWriter(OutputStream stream) throws IOException {
        out = new MemoryCacheImageOutputStream(stream);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    /** Adds a frame of at most 256 colours, to be shown for so many hundredths of a second. */
    void add(Frame frame, int hundredths) throws IOException {
        BufferedImage image = indexed(frame);
        writer.writeToSequence(new IIOImage(image, null, metadata(image, hundredths)), null);
        out.flush();
        started = true;
    }

    void finish() throws IOException {
        writer.endWriteSequence();
    }

    @Override
    public void close() throws IOException {
        writer.dispose();
        out.close();
    }

    private static BufferedImage indexed(Frame frame) throws IOException {
        Map<Integer, Integer> indices = new HashMap<>();
        byte[] pixels = new byte[frame.width() * frame.height()];
        for (int at = 0; at < pixels.length; at++) {
            int rgb = frame.rgb(at % frame.width(), at / frame.width());
            pixels[at] = indices.computeIfAbsent(rgb, unused -> indices.size()).byteValue();
        }
        if (indices.size() > COLORS) {
            throw new IOException("a frame has " + indices.size() + " colours, and a GIF holds " + COLORS);
        }
        int[] palette = new int[COLORS];
        indices.forEach((rgb, index) -> palette[index] = rgb);
        var model = new IndexColorModel(Byte.SIZE, COLORS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        var image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster().setDataElements(0, 0, frame.width(), frame.height(), pixels);
        return image;
    }

    private IIOMetadata metadata(BufferedImage image, int hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        var root = (IIOMetadataNode) metadata.getAsTree(METADATA);
        child(root, "ImageDescriptor").setAttribute("interlaceFlag", "FALSE");
        child(root, "GraphicControlExtension").setAttribute("delayTime", Integer.toString(hundredths));
        if (!started) {
            var loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(LOOP_FOR_EVER);
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.setFromTree(METADATA, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) parent.getElementsByTagName(name).item(0);
    }
}
