"""The portable ParaView plugin: the native one's proxies, with algorithms in Python."""
