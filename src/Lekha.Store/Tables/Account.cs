using Microsoft.AspNetCore.Identity;

namespace Lekha.Store.Tables;

/// <summary>A user. One made on the command line has no password, and cannot sign in until its owner sets one there.</summary>
internal sealed class Account : IdentityUser;
