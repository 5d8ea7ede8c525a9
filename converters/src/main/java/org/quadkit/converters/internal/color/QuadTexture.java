package org.quadkit.converters.internal.color;

/**
 * A texture's mip chain in Quadricolor.
 *
 * @param subcolors four palette indices a texel, by phase
 * @param alpha a byte a texel, for stages that blend by it; empty where the texture is opaque or a cut-out
 */
public record QuadTexture(MipLayout layout, byte[] subcolors, byte[] alpha) {}
