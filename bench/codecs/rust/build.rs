fn main() -> std::io::Result<()> {
    prost_build::compile_protos(&["frames.proto"], &["."])
}
