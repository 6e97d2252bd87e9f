// The spaces after this comment are a fault.  
// Those inside the string are its content, and stay.
System.Console.WriteLine(@"Hello,  
world");