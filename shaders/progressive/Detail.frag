// What follows a stock fragment shader in a progressive material. DetailHook has made that shader read its maps through
// vfxMap, and its normal from vfxShadingNormal.

#if defined(ProgressiveBakedNormals) || defined(ProgressiveStreamed)
    // The UV, the baked normals' weight, and the blur that goes with the level of detail, in units of UV.
    in vec4 vfxDetail;
#endif

#ifdef ProgressiveStreamed
    // The blur of the mips that are there: of the material's maps, and of the baked normals. It eases down when a finer
    // one arrives.
    uniform vec2 m_ProgressiveBlur;
    // The mips by which each is blurred more than a pixel.
    vec2 vfxBias;

    vec4 vfxMap(sampler2D map, vec2 uv) {
        return texture(map, uv, max(vfxBias.x, 0.0));
    }
#else
    const vec2 vfxBias = vec2(-1.0);
#endif

#if defined(ProgressiveBakedNormals) && defined(VFX_NORMAL_SPACE)
    uniform sampler2D m_ProgressiveNormalMap;
    // The factor and the offset from a UV to that map.
    uniform vec4 m_ProgressiveMapPlace;
    // From the node's space to that of the shader's own normal.
    uniform mat3 VFX_NORMAL_SPACE;
    #ifdef ProgressiveCopies
        flat in mat3 vfxCopyNormals;
    #endif

    vec3 vfxBakedNormal() {
        // One mip sharper than usual: near an outline, the usual one would average the normals of half a limb.
        vec2 uv = vfxDetail.xy * m_ProgressiveMapPlace.xy + m_ProgressiveMapPlace.zw;
        vec3 baked = texture(m_ProgressiveNormalMap, uv, vfxBias.y).xyz * 2.0 - 1.0;
        #ifdef ProgressiveCopies
            baked = baked * vfxCopyNormals;
        #endif
        baked = normalize(VFX_NORMAL_SPACE * baked);
        // A coarse triangle can stray into the chart of a surface that faces elsewhere.
        vec3 own = vfxVertexNormal();
        return mix(own, baked, vfxDetail.z * clamp(2.0 * dot(own, baked) + 0.4, 0.0, 1.0));
    }
#endif

void main() {
    #ifdef ProgressiveStreamed
        // A blur in units of UV means the same for every map, whatever its size and whichever of its mips are there.
        vec2 across = dFdx(vfxDetail.xy);
        vec2 up = dFdy(vfxDetail.xy);
        vec2 blur = max(m_ProgressiveBlur, vfxDetail.w);
        vfxBias = 0.5 * log2(max(blur * blur / max(max(dot(across, across), dot(up, up)), 1e-20), 0.25));
    #endif
    #if defined(ProgressiveBakedNormals) && defined(VFX_NORMAL_SPACE)
        vfxShadingNormal = vfxBakedNormal();
    #endif
    vfxOriginalMain();
}
