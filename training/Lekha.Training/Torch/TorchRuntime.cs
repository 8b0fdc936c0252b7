using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using TorchSharp;

namespace Lekha.Training.Torch;

/// <summary>Readies libtorch for training on this machine.</summary>
internal static partial class TorchRuntime
{
    private const int TrimThreshold = -1,
        MmapThreshold = -3;

    /// <summary>bfloat16 is about twice as fast where the processor has it (CPUID 7.1, EAX bit 5), and far slower elsewhere.</summary>
    public static torch.ScalarType FastestType =>
        X86Base.IsSupported && (X86Base.CpuId(7, 1).Eax & (1 << 5)) != 0 ? torch.ScalarType.BFloat16 : torch.ScalarType.Float32;

    public static void Start(int threads)
    {
        if (OperatingSystem.IsLinux())
        {
            // glibc otherwise returns every large tensor to the kernel, and the page faults triple an LSTM's time.
            _ = SetMallocOption(TrimThreshold, int.MaxValue);
            _ = SetMallocOption(MmapThreshold, 1 << 30);

            // Every batch shape has its own compiled kernels, and the default caches hold too few of them.
            _ = SetNativeVariable("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "16384", 0);
            _ = SetNativeVariable("LRU_CACHE_CAPACITY", "16384", 0);
        }

        torch.set_num_threads(threads);
    }

    [LibraryImport("libc", EntryPoint = "mallopt")]
    private static partial int SetMallocOption(int option, int value);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetNativeVariable(string name, string value, int overwrite);
}
